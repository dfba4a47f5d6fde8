'use client';

import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { Form } from '@/components/form/form';
import { Input, Inputs } from '@/components/form/inputs';
import { Panel } from '@/components/panel';
import { formatDay } from '@/domain/format-day';
import { injuredRequestSchema } from '@/domain/injured';
import type { Receipt } from '@/services/injured/file-request';
import { Secret } from '../_accounts/secret';
import { fileRequestAction } from './actions';

function Received({ number, dueOn, trackingCode }: Receipt): ReactNode {
  const t = useTranslations('injured');
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => box.current?.focus(), []);
  return (
    <Box ref={box} tabIndex={-1} sx={{ outline: 0, '& code': { fontSize: '1.125rem', fontWeight: 700 } }}>
      <Panel title={t('received', { number: String(number) })}>
        <Typography>{t('keepCode')}</Typography>
        <Secret value={trackingCode} />
        <Typography>{t('answerBy', { day: formatDay(dueOn) })}</Typography>
      </Panel>
    </Box>
  );
}

export function RequestForm(): ReactNode {
  const t = useTranslations('injured');
  const locale = useLocale();
  const [receipt, setReceipt] = useState<Receipt>();
  if (receipt) return <Received {...receipt} />;
  return (
    <Form
      schema={injuredRequestSchema}
      defaults={{ letterLanguage: locale, applicantCountry: locale === 'bg' ? 'BG' : null }}
      guarded
      submit={fileRequestAction}
      submitLabel={t('send')}
      onDone={setReceipt}
    >
      <Panel title={t('accident')}>
        <Inputs names={['injuredOn']}>
          <Input name="plate" help={t('plateHelp')} />
          <Input name="injuryPlace" help={t('placeHelp')} />
          <Input name="wasPassenger" />
          <Input name="particulars" help={t('particularsHelp')} />
        </Inputs>
      </Panel>
      <Panel title={t('you')} help={t('youHelp')}>
        <Inputs>
          <Input name="applicantName" autoComplete="name" />
          <Input name="applicantAddress" autoComplete="street-address" />
          <Input name="applicantCountry" autoComplete="country" help={t('countryHelp')} />
          <Input name="letterLanguage" />
          <Input name="email" autoComplete="email" help={t('emailHelp')} />
          <Input name="phone" autoComplete="tel" />
        </Inputs>
      </Panel>
      <Panel title={t('owner')} help={t('ownerHelp')}>
        <Input name="claimedInterest" help={t('interestHelp')} />
      </Panel>
    </Form>
  );
}

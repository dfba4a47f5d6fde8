'use client';

import Box from '@mui/material/Box';
import type { Theme } from '@mui/material/styles';
import Typography from '@mui/material/Typography';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { InputGrid } from '@/components/form/input-grid';
import { LightForm, LightInput } from '@/components/form/light-form';
import { Samples } from '@/components/form/samples';
import { Panel } from '@/components/panel';
import { type Option, useWording } from '@/components/wording';
import { formatDay } from '@/domain/format-day';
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
        <Typography gutterBottom>{t('answerBy', { day: formatDay(dueOn) })}</Typography>
        <Typography>{t('comeBack')}</Typography>
      </Panel>
    </Box>
  );
}

type Typed = Parameters<typeof fileRequestAction>[0];

const tickBox = {
  gridColumn: '1 / -1',
  display: 'flex',
  alignItems: 'center',
  gap: 1.5,
  minHeight: 42,
  '& input': {
    flex: 'none',
    width: 18,
    height: 18,
    m: 0,
    accentColor: ({ palette }: Theme) => palette.primary.main,
  },
};

interface Props {
  countries: Option[];
  languages: Option[];
  sample?: Record<string, string>;
}

export function RequestForm({ countries, languages, sample }: Props): ReactNode {
  const t = useTranslations('injured');
  const dateHint = useTranslations('form')('dateHint');
  const wording = useWording();
  const locale = useLocale();
  const [receipt, setReceipt] = useState<Receipt>();
  const [samplesTaken, setSamplesTaken] = useState(0);
  const given = samplesTaken > 0 ? sample : undefined;
  if (receipt) return <Received {...receipt} />;
  return (
    <>
      {sample && (
        <Samples
          samples={[
            { label: t('sample.fill'), caption: `${sample.plate} · ${sample.injuredOn}`, values: {} },
          ]}
          submit={() => setSamplesTaken(samplesTaken + 1)}
        />
      )}
      <LightForm
        key={samplesTaken}
        guarded
        submit={(typed: Typed) => fileRequestAction({ ...typed, wasPassenger: 'wasPassenger' in typed })}
        submitLabel={t('send')}
        onDone={setReceipt}
      >
        <Panel title={t('accident')}>
          <InputGrid>
            <LightInput name="injuredOn" required defaultValue={given?.injuredOn} placeholder={dateHint} />
            <LightInput name="plate" required defaultValue={given?.plate} help={t('plateHelp')} />
            <LightInput name="injuryPlace" required defaultValue={given?.injuryPlace} help={t('placeHelp')} />
            <Box component="label" sx={tickBox}>
              <input type="checkbox" name="wasPassenger" />
              {wording.field('wasPassenger')}
            </Box>
            <LightInput name="particulars" multiline help={t('particularsHelp')} />
          </InputGrid>
        </Panel>
        <Panel title={t('you')} help={t('youHelp')}>
          <InputGrid>
            <LightInput
              name="applicantName"
              required
              defaultValue={given?.applicantName}
              autoComplete="name"
            />
            <LightInput
              name="applicantAddress"
              required
              defaultValue={given?.applicantAddress}
              autoComplete="street-address"
            />
            <LightInput
              name="applicantCountry"
              required
              autoComplete="country"
              help={t('countryHelp')}
              options={[{ value: '', label: '' }, ...countries]}
              defaultValue={given?.applicantCountry ?? (locale === 'bg' ? 'BG' : '')}
            />
            <LightInput name="letterLanguage" required options={languages} defaultValue={locale} />
            <LightInput name="email" type="email" autoComplete="email" help={t('emailHelp')} />
            <LightInput name="phone" type="tel" autoComplete="tel" />
          </InputGrid>
        </Panel>
        <Panel title={t('owner')} help={t('ownerHelp')}>
          <LightInput name="claimedInterest" multiline help={t('interestHelp')} />
        </Panel>
      </LightForm>
    </>
  );
}

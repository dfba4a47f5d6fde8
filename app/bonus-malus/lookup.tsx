'use client';

import Alert from '@mui/material/Alert';
import AlertTitle from '@mui/material/AlertTitle';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type FormAction, PublicLookup } from '@/components/form/public-lookup';
import { useWording } from '@/components/wording';
import { idTypes } from '@/domain/identifiers';
import type { ClassAnswer } from '@/services/bonus-malus/look-up-class';
import type { DemoLookup } from '@/services/demo/bonus-malus';
import { Answer } from './answer';
import { useOwnerSamples } from './samples';

interface Props {
  action: FormAction<'idType' | 'id' | 'plate' | 'policyNumber' | 'purpose', ClassAnswer>;
  isStaff: boolean;
  samples: readonly DemoLookup[];
}

export function Lookup({ action, isStaff, samples }: Props): ReactNode {
  const t = useTranslations('lookup');
  const wording = useWording();
  return (
    <PublicLookup
      action={action}
      inputs={[
        {
          name: 'idType',
          options: idTypes.map((value) => ({ value, label: wording.code('idType', value) })),
        },
        { name: 'id', help: t('idHelp') },
        { name: 'plate', help: t('plateHelp') },
        isStaff
          ? { name: 'purpose', help: t('purposeHelp') }
          : { name: 'policyNumber', help: t('policyHelp'), isOptional: true },
      ]}
      submitLabel={t('submit')}
      note={t('journalled')}
      answer={(answer) => <Answer answer={answer} />}
      noAnswer={({ code }) => code === 'class-not-found' && <Miss />}
      samples={useOwnerSamples(samples)}
    />
  );
}

function Miss(): ReactNode {
  const t = useTranslations('lookup');
  return (
    <Alert severity="info" variant="outlined" sx={{ bgcolor: 'background.paper' }}>
      <AlertTitle sx={{ fontWeight: 700 }}>{t('missTitle')}</AlertTitle>
      <p>{t('missMeans')}</p>
      <p>{t('missDoesNotMean')}</p>
    </Alert>
  );
}

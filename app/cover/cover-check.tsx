'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PublicLookup } from '@/components/form/public-lookup';
import { useWording } from '@/components/wording';
import { coverKeys } from '@/domain/cover-keys';
import type { DemoCoverCheck } from '@/services/demo/vehicles';
import { checkCoverAction } from './actions';
import { Answer } from './answer';

export function CoverCheck({ samples }: { samples: readonly DemoCoverCheck[] }): ReactNode {
  const t = useTranslations('coverCheck');
  const wording = useWording();
  return (
    <PublicLookup
      action={checkCoverAction}
      inputs={[
        { name: 'by', options: coverKeys.map((value) => ({ value, label: wording.field(value) })) },
        { name: 'number', help: t('numberHelp') },
        { name: 'at', help: t('atHelp'), isOptional: true },
      ]}
      submitLabel={t('submit')}
      note={t('journalled')}
      answer={(answer, typed) => <Answer answer={answer} typed={typed} />}
      samples={samples.map(({ story, by, number }) => ({
        label: t(`sample.${story}`),
        caption: number,
        values: { by, number },
      }))}
    />
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PublicLookup } from '@/components/form/public-lookup';
import { useWording } from '@/components/wording';
import { coverKeys } from '@/domain/cover-keys';
import type { DemoCoverQuestion } from '@/services/demo/cover';
import { checkCoverAction } from './actions';
import { Answer } from './answer';

export function CoverCheck({ samples }: { samples: readonly DemoCoverQuestion[] }): ReactNode {
  const t = useTranslations('coverCheck');
  const journalled = useTranslations('lookup')('journalled');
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
      note={journalled}
      answer={(answer, typed) => <Answer answer={answer} typed={typed} />}
      samples={samples.map(({ story, by, number, at = '' }) => ({
        label: t(`sample.${story}`),
        caption: at ? `${number} · ${at}` : number,
        values: { by, number, at },
      }))}
    />
  );
}

import Typography from '@mui/material/Typography';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Figures } from '@/components/figures';
import { summariseUninsured } from '@/services/uninsured/summarise';
import { read } from '../_lib/page';
import { SweepStatus } from '../uninsured/sweep-status';

/** The cases that wait for a registrar, and a sweep that could not run. */
export async function UninsuredWork(): Promise<ReactNode> {
  const [t, format, { counts, lastSweep }] = await Promise.all([
    getTranslations('uninsured'),
    getFormatter(),
    read(summariseUninsured),
  ]);
  const figures = (['held', 'identified', 'printed', 'due'] as const).map((state) => ({
    label: t(`work.${state}`),
    value: format.number(counts[state] ?? 0),
    href: state === 'printed' ? '/uninsured/batches' : `/uninsured?state=${state}`,
    needsAttention: !!counts[state],
  }));
  return (
    <>
      <Typography variant="h2">{t('title')}</Typography>
      {lastSweep?.outcome !== 'done' && <SweepStatus sweep={lastSweep} mayConfirm />}
      <Figures figures={figures} />
    </>
  );
}

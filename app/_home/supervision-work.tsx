import Typography from '@mui/material/Typography';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { type Figure, Figures } from '@/components/figures';
import type { Actor } from '@/domain/permissions';
import { summariseFilings } from '@/services/itemised/list-filings';
import { read } from '../_lib/page';

/** What an insurer owes KFN, or what KFN has to chase. */
export async function SupervisionWork({ actor }: { actor: Actor }): Promise<ReactNode> {
  const [t, nav, { quarter, unfiled, uncalled, openCalls, overdueCalls, latest }] = await Promise.all([
    getTranslations('filings'),
    getTranslations('nav'),
    read(summariseFilings),
  ]);
  const figure = (label: string, value: number | string, path: string): Figure => ({
    label,
    value,
    href: `/supervision${path}`,
    needsAttention: !!value,
  });
  const figures = actor.insurerId
    ? [
        unfiled > 0 && figure(t('ownUnfiled'), quarter, '/reports/new'),
        latest?.state === 'refused' && figure(t('ownRefused'), `№ ${latest.number}`, `/reports/${latest.id}`),
        figure(t('ownCalls'), openCalls, '/calls?state=open'),
      ]
    : [
        figure(t('unfiled', { quarter }), unfiled, ''),
        figure(t('uncalled'), uncalled, '/reports?state=incomplete'),
        figure(t('overdueCalls'), overdueCalls, '/calls?state=overdue'),
      ];
  return (
    <>
      <Typography variant="h2">{nav('supervision')}</Typography>
      <Figures figures={figures.filter((shown) => !!shown)} />
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Figures } from '@/components/figures';
import { Panel } from '@/components/panel';
import { formatDay, formatTime } from '@/domain/time';
import { summariseJournal } from '@/services/journal/summarise-journal';
import { read } from '../_lib/page';
import { BarChart } from './on-demand';

export async function AuditorWork(): Promise<ReactNode> {
  const [t, { days, unsealed, lastVerification: last }] = await Promise.all([
    getTranslations('home'),
    read(summariseJournal),
  ]);
  const today = `/journal?since=${days.at(-1)?.day}`;
  const refusals = days.at(-1)?.refusals ?? 0;
  return (
    <>
      <Figures
        figures={[
          {
            label: last ? t('verifiedAt', { time: formatTime(last.at) }) : t('verify'),
            value: t(!last ? 'unverified' : last.fault ? 'broken' : 'intact'),
            href: '/journal/verification',
            needsAttention: !last || !!last.fault,
          },
          { label: t('entriesToday'), value: days.at(-1)?.entries ?? 0, href: today },
          {
            label: t('refusalsToday'),
            value: refusals,
            href: `${today}&outcome=refused`,
            needsAttention: refusals > 0,
          },
          { label: t('unsealed'), value: unsealed },
        ]}
      />
      <Panel title={t('activity')}>
        <BarChart
          title={t('activity')}
          labels={days.map(({ day }) => formatDay(day).slice(0, 5))}
          series={[
            { label: t('done'), values: days.map((day) => day.entries - day.refusals) },
            { label: t('refused'), values: days.map((day) => day.refusals), isBad: true },
          ]}
        />
      </Panel>
    </>
  );
}

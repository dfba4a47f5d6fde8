import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Figure, Figures } from '@/components/figures';
import { isUnhealthy } from '@/services/status/feed-status';
import type { Status } from '@/services/status/read-status';

export function StatusFigures({ status, href }: { status: Status; href?: string }): ReactNode {
  const t = useTranslations('status');
  const { worker, sealing, jobs, feeds } = status;
  const failures = jobs.reduce((sum, job) => sum + job.failures, 0);
  const unhealthy = feeds.filter(isUnhealthy).length;
  const figures: Figure[] = [
    { label: t('worker'), value: t(worker.isAlive ? 'alive' : 'silent'), needsAttention: !worker.isAlive },
    { label: t('lag'), value: t('seconds', { count: sealing.lagSeconds }), needsAttention: sealing.isLate },
    { label: t('failures'), value: failures, needsAttention: failures > 0 },
    { label: t('unhealthyFeeds'), value: unhealthy, needsAttention: unhealthy > 0 },
  ];
  return <Figures figures={figures.map((figure) => ({ ...figure, href }))} />;
}

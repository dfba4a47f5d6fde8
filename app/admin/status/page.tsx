import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read, titled } from '@/app/_lib/page';
import { Fact, Facts } from '@/components/facts';
import { Figures } from '@/components/figures';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { When } from '@/components/value';
import { formatTime } from '@/domain/time';
import { now } from '@/services/clock';
import { isUnhealthy } from '@/services/status/feed-status';
import { showStatus } from '@/services/status/read-status';
import { Count, Feeds, Intakes, Jobs, Outboxes } from './tables';

export const generateMetadata = titled((messages) => messages.status.title);

export default async function StatusPage(): Promise<ReactNode> {
  const t = await getTranslations('status');
  const { worker, sealing, jobs, feeds, intakes, outboxes } = await read(showStatus);
  const failures = jobs.reduce((sum, job) => sum + job.failures, 0);
  const unhealthy = feeds.filter(isUnhealthy).length;
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro', { time: formatTime(now(), 'second') })} />
      <Figures
        figures={[
          {
            label: t('worker'),
            value: t(worker.isAlive ? 'alive' : 'silent'),
            needsAttention: !worker.isAlive,
          },
          {
            label: t('lag'),
            value: t('seconds', { count: sealing.lagSeconds }),
            needsAttention: sealing.isLate,
          },
          { label: t('failures'), value: failures, needsAttention: failures > 0 },
          { label: t('unhealthyFeeds'), value: unhealthy, needsAttention: unhealthy > 0 },
        ]}
      />
      <Columns>
        <Feeds rows={feeds} />
        <Panel title={t('journal')}>
          <Facts>
            <Fact label={t('unsealed')}>
              <Count value={sealing.waiting} />
            </Fact>
            <Fact label={t('oldestAt')}>
              <When value={sealing.oldestAt} />
            </Fact>
            <Fact label={t('checkpointAt')}>
              <When value={sealing.checkpointAt} />
            </Fact>
            <Fact label={t('seenAt')}>
              <When value={worker.seenAt} />
            </Fact>
          </Facts>
        </Panel>
      </Columns>
      <Jobs rows={jobs} />
      <Outboxes rows={outboxes} />
      <Intakes rows={intakes} />
    </>
  );
}

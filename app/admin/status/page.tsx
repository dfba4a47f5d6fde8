import Alert from '@mui/material/Alert';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read, titled } from '@/app/_lib/page';
import { Fact, Facts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { When } from '@/components/value';
import { formatTime } from '@/domain/time';
import { now } from '@/services/clock';
import { showStatus } from '@/services/status/read-status';
import { StatusFigures } from './status-figures';
import { Count, Feeds, Intakes, Jobs, Outboxes } from './tables';

export const generateMetadata = titled((messages) => messages.status.title);

export default async function StatusPage(): Promise<ReactNode> {
  const t = await getTranslations('status');
  const status = await read(showStatus);
  const { worker, sealing, jobs, feeds, intakes, outboxes } = status;
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro', { time: formatTime(now(), 'second') })} />
      {!worker.isAlive && <Alert severity="error">{t('workerHelp')}</Alert>}
      {!status.setup.mvr && <Alert severity="warning">{t('noMvr')}</Alert>}
      <StatusFigures status={status} />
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

import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Code, Status, When } from '@/components/value';
import { formatTime } from '@/domain/time';
import { type Backlog, MOST_COUNTED } from '@/services/status/backlog';
import type { Feed, Intake, Outbox } from '@/services/status/feed-status';
import type { JobStatus } from '@/services/status/job-status';

export function Count({ value }: { value: number }): ReactNode {
  return useFormatter().number(value) + (value >= MOST_COUNTED ? '+' : '');
}

function useBacklogColumns(): TableColumn<Backlog>[] {
  const t = useTranslations('status');
  return [
    { field: 'waiting', label: t('waiting'), align: 'right', cell: (row) => <Count value={row.waiting} /> },
    { field: 'oldestAt', label: t('oldestAt'), cell: (row) => <When value={row.oldestAt} /> },
  ];
}

function Listed<Row>(props: {
  title: string;
  help?: string;
  rows: Row[];
  columns: TableColumn<Row>[];
}): ReactNode {
  const { title, help, ...table } = props;
  return (
    <Panel flush title={title} help={help}>
      <DataTable label={title} empty={null} {...table} />
    </Panel>
  );
}

export function Feeds({ rows }: { rows: Feed[] }): ReactNode {
  const t = useTranslations('status');
  const tones = { current: 'good', behind: 'warning', failing: 'bad' } as const;
  const columns: TableColumn<Feed>[] = [
    { field: 'feed', label: t('feed'), cell: ({ name }) => <Code list="mvrFeed" code={name} /> },
    {
      field: 'state',
      cell: ({ state, failure }) => (
        <>
          <Status list="feedState" code={state} tones={tones} />
          {failure && (
            <div>
              <Code list="linkFailure" code={failure} />
            </div>
          )}
        </>
      ),
    },
    { field: 'at', label: t('heardAt'), cell: ({ at }) => <When value={at} /> },
  ];
  return <Listed title={t('feeds')} rows={rows} columns={columns} />;
}

export function Jobs({ rows }: { rows: JobStatus[] }): ReactNode {
  const t = useTranslations('status');
  const tones = { working: 'good', failing: 'bad' } as const;
  const columns: TableColumn<JobStatus>[] = [
    { field: 'job', label: t('job'), cell: ({ name }) => <Code list="job" code={name} /> },
    { field: 'state', cell: ({ state }) => <Status list="jobState" code={state} tones={tones} /> },
    { field: 'succeededAt', label: t('succeededAt'), cell: (row) => <When value={row.succeededAt} /> },
    {
      field: 'failures',
      label: t('failuresOfJob'),
      align: 'right',
      cell: ({ failures, failedAt }) => (
        <>
          {failures}
          {failedAt && <div>{t('failedAt', { time: formatTime(failedAt) })}</div>}
        </>
      ),
    },
    { field: 'running', label: t('running'), align: 'right', cell: (row) => row.running },
    {
      field: 'waiting',
      label: t('waiting'),
      align: 'right',
      cell: ({ waiting, oldestAt }) => (
        <>
          <Count value={waiting} />
          {oldestAt && <div>{t('since', { time: formatTime(oldestAt) })}</div>}
        </>
      ),
    },
  ];
  return <Listed title={t('jobs')} help={t('jobsHelp')} rows={rows} columns={columns} />;
}

export function Intakes({ rows }: { rows: Intake[] }): ReactNode {
  const t = useTranslations('status');
  const columns: TableColumn<Intake>[] = [
    {
      field: 'kind',
      cell: ({ kind }) => (kind === 'itemised' ? t('itemised') : <Code list="importKind" code={kind} />),
    },
    { field: 'appliedAt', label: t('appliedAt'), cell: (row) => <When value={row.appliedAt} /> },
    ...useBacklogColumns(),
  ];
  return <Listed title={t('intakes')} help={t('intakesHelp')} rows={rows} columns={columns} />;
}

export function Outboxes({ rows }: { rows: Outbox[] }): ReactNode {
  const t = useTranslations('status');
  const columns: TableColumn<Outbox>[] = [
    {
      field: 'recipient',
      label: t('recipient'),
      cell: ({ recipient }) =>
        recipient === 'mvr-files' ? t('mvrFiles') : <Code list="role" code={recipient} />,
    },
    ...useBacklogColumns(),
  ];
  return <Listed title={t('outboxes')} rows={rows} columns={columns} />;
}

import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ConfirmButton } from '@/components/form/confirm-button';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Code, Status, When } from '@/components/value';
import { formatTime } from '@/domain/time';
import type { RetentionRun } from '@/services/retention/read-retention';
import { approveReportAction } from './actions';
import { KeepFresh } from './keep-fresh';

type Count = 'due' | 'held' | 'open' | 'erased' | 'followed';

type Line = RetentionRun['lines'][number];

const totalOf = ({ lines }: RetentionRun, count: Count): number =>
  lines.reduce((sum, line) => sum + line[count], 0);

export function Report({ run, mayApprove }: { run: RetentionRun; mayApprove: boolean }): ReactNode {
  const t = useTranslations('retention');
  const format = useFormatter();
  const title = t('report', { time: formatTime(run.reportedAt) });
  const counts: Count[] = run.approvedAt
    ? ['due', 'held', 'open', 'erased', 'followed']
    : ['due', 'held', 'open'];
  const actions = (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 2, mb: 1 }}>
      <Status
        list="runState"
        code={run.state}
        tones={{ waiting: 'warning', approved: 'info', done: 'good' }}
      />
      {run.state === 'waiting' && mayApprove && (
        <ConfirmButton
          label={t('approve')}
          help={t('approveHelp', { count: totalOf(run, 'due') })}
          action={approveReportAction}
          input={{ id: run.id }}
        />
      )}
    </Box>
  );
  return (
    <Panel title={title} help={t(`help.${run.state}`)} actions={actions} flush>
      {run.state === 'approved' && <KeepFresh />}
      <DataTable
        label={title}
        rows={run.lines.filter((line) => counts.some((count) => line[count] > 0))}
        empty={t('nothingPastTerm')}
        columns={[
          {
            field: 'data',
            label: t('data'),
            cell: ({ category }) => <Code list="retentionCategory" code={category} />,
          },
          ...counts.map((count) => ({
            field: count,
            label: t(count),
            align: 'right' as const,
            cell: (line: Line) => (line[count] > 0 ? format.number(line[count]) : null),
          })),
        ]}
      />
    </Panel>
  );
}

export function PastRuns({ runs }: { runs: RetentionRun[] }): ReactNode {
  const t = useTranslations('retention');
  const format = useFormatter();
  return (
    <Panel title={t('runs')} flush>
      <DataTable
        label={t('runs')}
        rows={runs}
        empty={t('noRuns')}
        columns={[
          {
            field: 'finishedAt',
            label: t('finishedAt'),
            cell: ({ id, finishedAt }) => (
              <Link href={`/retention?run=${id}`}>
                <When value={finishedAt} />
              </Link>
            ),
          },
          { field: 'approver', label: t('approver'), cell: ({ approver }) => approver },
          ...(['erased', 'followed'] as const).map((count) => ({
            field: count,
            label: t(count),
            align: 'right' as const,
            cell: (run: RetentionRun) => format.number(totalOf(run, count)),
          })),
        ]}
      />
    </Panel>
  );
}

import Typography from '@mui/material/Typography';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Code } from '@/components/value';
import { useWording } from '@/components/wording';
import { type Finding, LISTED_FINDINGS, type ReportCounts } from '@/domain/itemised/reports';

export function Errors({ errors }: { errors: Finding[] }): ReactNode {
  const t = useTranslations('itemised');
  const wording = useWording();
  const count = errors.length;
  return (
    <Panel
      title={t('errorCount', { count })}
      help={count >= LISTED_FINDINGS && t('cutShort', { count })}
      flush
    >
      <DataTable
        label={t('errorCount', { count })}
        rows={errors}
        empty={null}
        columns={[
          { field: 'line', label: t('line'), align: 'right', cell: ({ line }) => line },
          {
            field: 'record',
            label: t('record'),
            cell: ({ level, record }) =>
              level && (
                <>
                  <div style={{ overflowWrap: 'anywhere', minWidth: '10rem' }}>{record}</div>
                  <Typography variant="body2" sx={{ color: 'text.secondary' }}>
                    <Code list="itemisedLevel" code={level} />
                  </Typography>
                </>
              ),
          },
          {
            field: 'rule',
            label: t('rule'),
            cell: ({ rule }) => <span style={{ whiteSpace: 'nowrap' }}>{rule}</span>,
          },
          { field: 'message', label: t('message'), cell: (error) => wording.problem(error) },
        ]}
      />
    </Panel>
  );
}

export function Counts({ counts }: { counts: ReportCounts }): ReactNode {
  const t = useTranslations('itemised');
  const format = useFormatter();
  return (
    <Panel title={t('records')} flush>
      <DataTable
        label={t('records')}
        rows={['contract', 'claim'] as const}
        empty={null}
        columns={[
          { field: 'level', label: t('level'), cell: (level) => <Code list="itemisedLevel" code={level} /> },
          ...(['added', 'changed', 'unchanged', 'deleted'] as const).map((field) => ({
            field,
            label: t(field),
            align: 'right' as const,
            cell: (level: keyof ReportCounts) => format.number(counts[level][field]),
          })),
        ]}
      />
    </Panel>
  );
}

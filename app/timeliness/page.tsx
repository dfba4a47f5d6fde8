import Link from '@mui/material/Link';
import { getFormatter, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { BarChart } from '@/components/bar-chart';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Filters } from '@/components/list/filters';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { formatDay } from '@/domain/time';
import { periodFilters, reportTimeliness, type Timeliness } from '@/services/claims/report-timeliness';
import { type PageProps, queryOf, read, titled } from '../_lib/page';

export const generateMetadata = titled((messages) => messages.timeliness.title);

export default async function TimelinessPage(props: PageProps): Promise<ReactNode> {
  const [t, format, query] = await Promise.all([getTranslations(), getFormatter(), queryOf(props)]);
  const { from, to, rows } = await read(reportTimeliness, query);

  const counted = (
    all: 'claims' | 'reserveChanges',
    late: 'lateClaims' | 'lateReserveChanges',
  ): TableColumn<Timeliness>[] => [
    { field: all, label: t(`timeliness.${all}`), align: 'right', cell: (row) => format.number(row[all]) },
    {
      field: late,
      label: t('timeliness.late'),
      align: 'right',
      cell: (row) =>
        row[late] > 0 ? (
          <Link href={`/claims?insurerCode=${row.insurerCode}&flag=late`}>
            {format.number(row[late])} ({format.number(row[late] / row[all], { style: 'percent' })})
          </Link>
        ) : (
          0
        ),
    },
  ];

  return (
    <>
      <PageHeader
        title={t('timeliness.title')}
        intro={t('timeliness.intro', { from: formatDay(from), to: formatDay(to) })}
      />
      <Filters fields={periodFilters.shape} query={query} />
      <Panel flush>
        <DataTable
          label={t('timeliness.title')}
          rows={rows}
          empty={t('timeliness.empty')}
          columns={[
            { field: 'insurerName', cell: (row) => `${row.insurerCode} · ${row.insurerName}` },
            ...counted('claims', 'lateClaims'),
            ...counted('reserveChanges', 'lateReserveChanges'),
            {
              field: 'longest',
              label: t('timeliness.longest'),
              align: 'right',
              cell: (row) => row.longestDelay,
            },
          ]}
        />
      </Panel>
      {rows.length > 0 && (
        <Panel title={t('timeliness.chart')}>
          <BarChart
            title={t('timeliness.chart')}
            labels={rows.map((row) => row.insurerCode)}
            series={[
              { label: t('codes.term.on-time'), values: rows.map((row) => row.claims - row.lateClaims) },
              { label: t('codes.term.late'), values: rows.map((row) => row.lateClaims), isBad: true },
            ]}
          />
        </Panel>
      )}
    </>
  );
}

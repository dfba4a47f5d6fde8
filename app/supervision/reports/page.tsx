import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { DownloadButton } from '@/components/download-button';
import type { TableColumn } from '@/components/list/data-table';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Code, When } from '@/components/value';
import { totalOf } from '@/domain/itemised/reports';
import type { Option } from '@/components/wording';
import { addQuarters, quarterOf } from '@/domain/quarters';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { listReports, reportFilters } from '@/services/itemised/read-reports';
import { insurerOptions } from '../../_registers/insurer-options';
import { ReportState, SendButton } from './report-parts';

const QUARTERS_OFFERED = 24;

/** The latest first. A link may ask for an older one. */
function quarterOptions(asked?: string): Option[] {
  const running = quarterOf(dayOf(now()));
  const recent = Array.from({ length: QUARTERS_OFFERED }, (_, back) => addQuarters(running, -back));
  return [...new Set([...recent, asked ?? running])].map((value) => ({ value, label: value }));
}

export const generateMetadata = titled((messages) => messages.itemised.title);

export default async function ReportsPage(props: PageProps): Promise<ReactNode> {
  const [t, query, isInsurer] = await Promise.all([
    getTranslations('itemised'),
    queryOf(props),
    viewerMay('report-to-supervisor'),
  ]);
  const page = await read(listReports, query);
  const { insurerCode, ...ownFilters } = reportFilters.shape;
  const columns: TableColumn<(typeof page.items)[number]>[] = [
    {
      field: 'report',
      label: t('report'),
      cell: ({ id, number, fileName }) => (
        <>
          <Link href={`/supervision/reports/${id}`} noWrap>
            {t('numbered', { number })}
          </Link>
          <Typography variant="body2" sx={{ color: 'text.secondary', overflowWrap: 'anywhere' }}>
            {fileName}
          </Typography>
        </>
      ),
    },
    { field: 'insurerName', cell: (row) => row.insurerCode && `${row.insurerCode} · ${row.insurerName}` },
    { field: 'kind', cell: ({ kind }) => <Code list="itemisedKind" code={kind} /> },
    { field: 'quarter', cell: ({ quarter }) => quarter },
    { field: 'submittedAt', cell: ({ receivedAt }) => <When value={receivedAt} /> },
    {
      field: 'result',
      label: t('result'),
      cell({ counts, errorCount }) {
        if (errorCount > 0) return t('errorCount', { count: errorCount });
        return counts && t('tally', { contracts: totalOf(counts.contract), claims: totalOf(counts.claim) });
      },
    },
    { field: 'state', cell: (row) => <ReportState {...row} /> },
  ];
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <DownloadButton href="/supervision/itemised.xsd">{t('schema')}</DownloadButton>
        <SendButton />
      </PageHeader>
      <Filters
        fields={isInsurer ? ownFilters : reportFilters.shape}
        choices={{ insurerCode: await insurerOptions(), quarter: quarterOptions(query.quarter) }}
        query={query}
      />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={columns.filter(({ field }) => !isInsurer || field !== 'insurerName')}
      />
    </>
  );
}

import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { PeriodPager } from '@/components/list/period-pager';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { formatMonth, type Month } from '@/domain/months';
import { listAbroadFilings } from '@/services/policies-abroad/list-filings';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { FilingCell } from './filing-cell';

export const generateMetadata = titled((messages) => messages.policiesAbroad.title);

export default async function PoliciesAbroadPage(props: PageProps): Promise<ReactNode> {
  const [t, { months, filings, earlier, later }, mayReport] = await Promise.all([
    getTranslations('policiesAbroad'),
    read(listAbroadFilings, await queryOf(props)),
    viewerMay('report-insurance'),
  ]);
  const insurers = new Map(filings.map(({ insurerCode, insurerName }) => [insurerCode, insurerName]));
  const insurerColumns = [...insurers].map(([code, name]) => ({
    field: code,
    label: `${code} · ${name}`,
    cell({ month }: { month: Month }) {
      const filing = filings.find((one) => one.insurerCode === code && one.month === month);
      return filing && <FilingCell filing={filing} mayReport={mayReport} />;
    },
  }));

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        {mayReport && (
          <Button variant="contained" href="/uploads/new?kind=policies-abroad">
            {t('upload')}
          </Button>
        )}
      </PageHeader>
      <Panel
        title={t('filings')}
        help={t('filingsHelp')}
        actions={<PeriodPager earlier={earlier} later={later} />}
        flush
      >
        <DataTable
          label={t('filings')}
          rows={filings.length > 0 ? months : []}
          empty={t('nothingExpected')}
          columns={[
            {
              field: 'month',
              cell: ({ month }) => <Link href={`/policies-abroad/${month}`}>{formatMonth(month)}</Link>,
            },
            { field: 'dueOn', cell: ({ dueOn }) => <When value={dueOn} /> },
            ...insurerColumns,
          ]}
        />
      </Panel>
    </>
  );
}

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Status, When } from '@/components/value';
import { dayOf } from '@/domain/time';
import { type InsurerFilings, listFilings } from '@/services/itemised/list-filings';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { SendButton } from './reports/report-parts';

export const generateMetadata = titled((messages) => messages.filings.title);

const tones = {
  filed: 'good',
  provisional: 'info',
  incomplete: 'warning',
  called: 'warning',
  missing: 'bad',
} as const;

/** `prepare` words the link that an insurer gets from a quarter that it owes. */
function quarterColumn(quarter: string, prepare: string | false): TableColumn<InsurerFilings> {
  return {
    field: quarter,
    label: quarter,
    cell({ insurerCode, filings }) {
      const filing = filings.find((each) => each.quarter === quarter);
      if (!filing) return null;
      return (
        <Box sx={{ display: 'flex', flexWrap: 'wrap', columnGap: 1 }}>
          <Status list="quarterState" code={filing.state} tones={tones} />
          {filing.state === 'missing' && prepare && (
            <Link href={`/supervision/from-registers?quarter=${quarter}`}>{prepare}</Link>
          )}
          {filing.receivedAt && (
            <Link href={`/supervision/reports?insurerCode=${insurerCode}&quarter=${quarter}`}>
              <When value={dayOf(filing.receivedAt)} />
            </Link>
          )}
        </Box>
      );
    },
  };
}

export default async function FilingsPage(props: PageProps): Promise<ReactNode> {
  const [t, nav, { year, isLatest, quarters, insurers }] = await Promise.all([
    getTranslations('filings'),
    getTranslations('nav'),
    read(listFilings, await queryOf(props)),
  ]);
  const prepare = (await viewerMay('report-to-supervisor')) && t('prepare');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button variant="outlined" href="/supervision/annual">
          {nav('annualTables')}
        </Button>
        <SendButton />
      </PageHeader>
      <Panel
        title={year}
        actions={
          <div>
            <Button size="small" href={`?year=${year - 1}`}>
              ← {year - 1}
            </Button>
            {!isLatest && (
              <Button size="small" href={`?year=${year + 1}`}>
                {year + 1} →
              </Button>
            )}
          </div>
        }
        flush
      >
        <DataTable
          label={t('title')}
          rows={insurers}
          empty={t('empty')}
          columns={[
            {
              field: 'insurerName',
              cell: ({ insurerId, insurerCode, insurerName }) => (
                <Link href={`/insurers/${insurerId}`}>
                  {insurerCode} · {insurerName}
                </Link>
              ),
            },
            ...quarters.map((quarter) => quarterColumn(quarter, prepare)),
          ]}
        />
      </Panel>
    </>
  );
}

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { DataTable } from '@/components/list/data-table';
import { PeriodPager } from '@/components/list/period-pager';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { type AnnualFiling, listAnnualFilings } from '@/services/annual-tables/list-filings';
import { NoInsurers } from '../no-insurers';
import { FilingState } from './filing-state';

export const generateMetadata = titled((messages) => messages.annual.title);

export default async function AnnualTablesPage(props: PageProps): Promise<ReactNode> {
  const [t, { years, insurers, earlier, later }, mayFile] = await Promise.all([
    getTranslations('annual'),
    read(listAnnualFilings, await queryOf(props)),
    viewerMay('report-to-supervisor'),
  ]);
  const cell = (code: string, filing: AnnualFiling): ReactNode => {
    const href = `/supervision/annual/${code}/${filing.year}`;
    return (
      <Box sx={{ display: 'flex', flexWrap: 'wrap', alignItems: 'center', columnGap: 1 }}>
        <FilingState {...filing} />
        {filing.changedOn ? (
          <Link href={href} title={`${t('open')}: ${code}, ${filing.year}`}>
            <When value={filing.changedOn} />
          </Link>
        ) : (
          mayFile && <Link href={`${href}/edit`}>{t('fillIn')}</Link>
        )}
      </Box>
    );
  };

  return (
    <>
      <PageHeader title={t('title')} intro={`${t('intro')} ${t('ownRows')}`}>
        {mayFile && (
          <Button variant="contained" href="/uploads/new?kind=annual-tables">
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
          rows={insurers}
          empty={<NoInsurers />}
          columns={[
            { field: 'insurerName', cell: ({ code, name }) => `${code} · ${name}` },
            ...years.map((year, index) => ({
              field: String(year),
              label: String(year),
              cell: ({ code, filings }: (typeof insurers)[number]) =>
                filings[index] && cell(code, filings[index]),
            })),
          ]}
        />
      </Panel>
    </>
  );
}

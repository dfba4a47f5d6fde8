import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, read, titled } from '@/app/_lib/page';
import { DownloadButton } from '@/components/download-button';
import { PageHeader } from '@/components/page-header';
import { Columns } from '@/components/panel';
import { Value } from '@/components/value';
import type { AnnualTable } from '@/domain/annual-tables/rows';
import { readAnnualFiling } from '@/services/annual-tables/read-filing';
import { FilingState } from '../../filing-state';
import { AnnualTablePanel } from './annual-table';
import { FilingHistory } from './filing-history';

export const generateMetadata = titled((messages) => messages.annual.title);

export default async function AnnualFilingPage({ params }: PageProps<object>): Promise<ReactNode> {
  const [t, { insurer, year, currency, tables, values, history }, mayFile] = await Promise.all([
    getTranslations(),
    read(readAnnualFiling, await params),
    viewerMay('report-to-supervisor'),
  ]);
  const { code, name } = insurer;
  const href = `/supervision/annual/${code}/${year}`;
  const amount = (field: string): ReactNode => (
    <Value field={{ kind: { type: 'amount' } }} value={values[field]} />
  );
  const panel = (table: AnnualTable): ReactNode => (
    <AnnualTablePanel table={table} year={year} cell={tables.includes(table) ? amount : undefined} />
  );
  return (
    <>
      <PageHeader
        title={t('annual.titleOf', { year: String(year) })}
        intro={`${t('annual.about', { code, name, currency })} ${t('annual.ownRows')}`}
        back={{ href: '/supervision/annual', label: t('annual.title') }}
        tags={tables.length > 0 && <FilingState tables={tables} isExpected />}
      >
        <Button href={`/supervision/run-off?insurerCode=${code}&year=${year}`}>{t('runOff.title')}</Button>
        <DownloadButton href={`${href}/file?format=xlsx`}>{t('annual.download')}</DownloadButton>
        {mayFile && (
          <Button variant="contained" href={`${href}/edit`}>
            {t(tables.length > 0 ? 'annual.correct' : 'annual.fillIn')}
          </Button>
        )}
      </PageHeader>
      {panel('43JA')}
      {panel('43B')}
      <Columns>
        {panel('43C6')}
        <FilingHistory year={year} history={history} />
      </Columns>
    </>
  );
}

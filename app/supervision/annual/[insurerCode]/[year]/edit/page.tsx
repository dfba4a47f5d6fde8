import Alert from '@mui/material/Alert';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { type PageProps, read, requirePermission, titled } from '@/app/_lib/page';
import { DownloadButton } from '@/components/download-button';
import { PageHeader } from '@/components/page-header';
import { readAnnualFiling } from '@/services/annual-tables/read-filing';
import { FilingForm } from './filing-form';

export const generateMetadata = titled((messages) => messages.annual.title);

export default async function EditAnnualFilingPage({ params }: PageProps<object>): Promise<ReactNode> {
  await requirePermission('report-to-supervisor');
  const [t, { insurer, year, currency, values, history }] = await Promise.all([
    getTranslations('annual'),
    read(readAnnualFiling, await params),
  ]);
  const { code, name } = insurer;
  return (
    <>
      <PageHeader
        title={t('titleOf', { year: String(year) })}
        intro={`${t('about', { code, name, currency })} ${t('ownRows')}`}
        back={{ href: '/supervision/annual', label: t('title') }}
      >
        <DownloadButton href={`/supervision/annual/${code}/${year}/file?format=xlsx`}>
          {t('download')}
        </DownloadButton>
      </PageHeader>
      <Alert severity="info" role="note">
        {t('formHelp')}
      </Alert>
      <FilingForm insurerCode={code} year={year} stored={values} replaces={history.length} />
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { searchRecords } from '@/services/market/search-records';
import { viewerMay } from '@/app/_lib/caller';
import { read, titled } from '@/app/_lib/page';
import { insurerOptions } from '@/app/_registers/insurer-options';
import { RecordSearch } from './record-search';

export const generateMetadata = titled((messages) => messages.reportedRecords.title);

export default async function RecordsPage(): Promise<ReactNode> {
  const t = await getTranslations('reportedRecords');
  const first = await read(searchRecords);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <RecordSearch
        first={first}
        insurers={await insurerOptions('id')}
        isInsurer={await viewerMay('report-to-supervisor')}
      />
    </>
  );
}

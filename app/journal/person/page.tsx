import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { PersonSearch } from './person-search';

export const generateMetadata = titled((messages) => messages.personReport.title);

export default async function PersonReportPage(): Promise<ReactNode> {
  await requirePermission('read-journal');
  const t = await getTranslations('personReport');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <PersonSearch />
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { PersonExport } from './person-export';

export const generateMetadata = titled((messages) => messages.personData.title);

export default async function PersonDataPage(): Promise<ReactNode> {
  await requirePermission('read-journal');
  const t = await getTranslations('personData');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <PersonExport />
    </>
  );
}

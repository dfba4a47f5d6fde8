import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { CarrierReportForm } from '../carrier-form';

export const generateMetadata = titled((messages) => messages.record.report);

export default async function ReportPage(): Promise<ReactNode> {
  await requirePermission('upload-carriers');
  const t = await getTranslations();
  return (
    <>
      <PageHeader
        title={t('record.report')}
        intro={t('uploads.enterIntro')}
        back={{ href: '/carriers', label: t('carriers.title') }}
      />
      <CarrierReportForm />
    </>
  );
}

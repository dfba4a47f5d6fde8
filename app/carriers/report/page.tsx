import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { readCarrier } from '@/services/carriers/read-carriers';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { enteredBefore } from '../../uploads/entered-before';
import { CarrierReportForm } from '../carrier-form';

export const generateMetadata = titled((messages) => messages.record.report);

export default async function ReportPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('upload-carriers');
  const [t, query] = await Promise.all([getTranslations(), queryOf(props)]);
  const stored = query.id ? await read(readCarrier, { id: query.id }) : await enteredBefore(query);
  return (
    <>
      <PageHeader
        title={t('record.report')}
        intro={t('uploads.enterIntro')}
        back={{ href: '/carriers', label: t('carriers.title') }}
      />
      <CarrierReportForm defaults={stored} />
    </>
  );
}

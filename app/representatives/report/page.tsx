import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { screenCaller } from '../../_lib/caller';
import { read, requirePermission, titled } from '../../_lib/page';
import { RepresentativeReportForm } from '../representative-form';

export const generateMetadata = titled((messages) => messages.record.report);

export default async function ReportPage(): Promise<ReactNode> {
  await requirePermission('upload-representatives');
  const t = await getTranslations();
  const { actor } = await screenCaller();
  const own = (await read(listInsurerChoices)).find(({ id }) => id === actor.insurerId);
  return (
    <>
      <PageHeader
        title={t('record.report')}
        intro={t('uploads.enterIntro')}
        back={{ href: '/representatives', label: t('representatives.title') }}
      />
      <RepresentativeReportForm
        defaults={{ insurerCountry: own?.country, insurerName: own?.name, insurerCode: own?.insurerCode }}
      />
    </>
  );
}

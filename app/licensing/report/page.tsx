import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { read, requirePermission, titled } from '../../_lib/page';
import { LicensingForm } from './licensing-form';

export const generateMetadata = titled((messages) => messages.licensing.enter);

export default async function ReportPage(): Promise<ReactNode> {
  await requirePermission('upload-licensing');
  const t = await getTranslations();
  return (
    <>
      <PageHeader
        title={t('licensing.enter')}
        intro={t('uploads.enterIntro')}
        back={{ href: '/licensing', label: t('licensing.title') }}
      />
      <LicensingForm insurers={await read(listInsurerChoices)} />
    </>
  );
}

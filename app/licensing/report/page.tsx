import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { enteredBefore } from '../../uploads/entered-before';
import { LicensingForm } from './licensing-form';

export const generateMetadata = titled((messages) => messages.licensing.enter);

export default async function ReportPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('upload-licensing');
  const [t, query, insurers] = await Promise.all([
    getTranslations(),
    queryOf(props),
    read(listInsurerChoices),
  ]);
  const { country = 'BG', identificationCode } = insurers.find(({ id }) => id === query.id) ?? {};
  const defaults = (await enteredBefore(query)) ?? { country, identificationCode };
  return (
    <>
      <PageHeader
        title={t('licensing.enter')}
        intro={t('uploads.enterIntro')}
        back={{ href: '/licensing', label: t('licensing.title') }}
      />
      <LicensingForm insurers={insurers} defaults={defaults} />
    </>
  );
}

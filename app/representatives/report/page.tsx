import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { listInsurerChoices } from '@/services/insurers/list-insurer-choices';
import { readRepresentative } from '@/services/representatives/read-representatives';
import { screenCaller } from '../../_lib/caller';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../_lib/page';
import { enteredBefore } from '../../uploads/entered-before';
import { RepresentativeReportForm } from '../representative-form';

export const generateMetadata = titled((messages) => messages.record.report);

export default async function ReportPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('upload-representatives');
  const [t, query] = await Promise.all([getTranslations(), queryOf(props)]);
  const stored = query.id ? await read(readRepresentative, { id: query.id }) : await enteredBefore(query);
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
        defaults={
          stored ?? { insurerCountry: own?.country, insurerName: own?.name, insurerCode: own?.insurerCode }
        }
      />
    </>
  );
}

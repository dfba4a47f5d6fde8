import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { readRepresentative } from '@/services/representatives/read-representatives';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../../_lib/page';
import { RepresentativeForm } from '../../representative-form';

export const generateMetadata = titled((messages) => messages.representatives.edit);

export default async function EditRepresentativePage(props: PageProps): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('representatives');
  const record = await read(readRepresentative, await props.params);
  return (
    <>
      <PageHeader title={t('edit')} back={{ href: `/representatives/${record.id}`, label: record.name }} />
      <RepresentativeForm edited={editing(record, record.history, (await queryOf(props)).version)} />
    </>
  );
}

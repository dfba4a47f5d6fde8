import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { readInsurer } from '@/services/insurers/read-insurer';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../../_lib/page';
import { InsurerForm } from '../../insurer-form';

export const generateMetadata = titled((messages) => messages.insurers.edit);

export default async function EditInsurerPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('insurers');
  const record = await read(readInsurer, await props.params);
  return (
    <>
      <PageHeader title={t('edit')} back={{ href: `/insurers/${record.id}`, label: record.name }} />
      <InsurerForm edited={editing(record, record.history, (await queryOf(props)).version)} />
    </>
  );
}

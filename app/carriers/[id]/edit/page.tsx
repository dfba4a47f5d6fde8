import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { readCarrier } from '@/services/carriers/read-carriers';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../../_lib/page';
import { CarrierForm } from '../../carrier-form';

export const generateMetadata = titled((messages) => messages.carriers.edit);

export default async function EditCarrierPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('carriers');
  const record = await read(readCarrier, await props.params);
  return (
    <>
      <PageHeader title={t('edit')} back={{ href: `/carriers/${record.id}`, label: record.name }} />
      <CarrierForm edited={editing(record, record.history, (await queryOf(props)).version)} />
    </>
  );
}

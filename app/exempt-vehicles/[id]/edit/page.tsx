import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { readExemptVehicle } from '@/services/exempt-vehicles/read-exempt-vehicles';
import { type PageProps, queryOf, read, requirePermission, titled } from '../../../_lib/page';
import { ExemptVehicleForm } from '../../exempt-vehicle-form';

export const generateMetadata = titled((messages) => messages.exemptVehicles.edit);

export default async function EditExemptVehiclePage(props: PageProps): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('exemptVehicles');
  const record = await read(readExemptVehicle, await props.params);
  return (
    <>
      <PageHeader title={t('edit')} back={{ href: `/exempt-vehicles/${record.id}`, label: t('detail') }} />
      <ExemptVehicleForm edited={editing(record, record.history, (await queryOf(props)).version)} />
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { ExemptVehicleForm } from '../exempt-vehicle-form';

export const generateMetadata = titled((messages) => messages.exemptVehicles.add);

export default async function NewExemptVehiclePage(): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('exemptVehicles');
  return (
    <>
      <PageHeader title={t('add')} back={{ href: '/exempt-vehicles', label: t('title') }} />
      <ExemptVehicleForm />
    </>
  );
}

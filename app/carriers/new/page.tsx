import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { CarrierForm } from '../carrier-form';

export const generateMetadata = titled((messages) => messages.carriers.add);

export default async function NewCarrierPage(): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('carriers');
  return (
    <>
      <PageHeader title={t('add')} back={{ href: '/carriers', label: t('title') }} />
      <CarrierForm />
    </>
  );
}

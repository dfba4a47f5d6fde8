import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { InsurerForm } from '../insurer-form';

export const generateMetadata = titled((messages) => messages.insurers.add);

export default async function NewInsurerPage(): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('insurers');
  return (
    <>
      <PageHeader title={t('add')} back={{ href: '/insurers', label: t('title') }} />
      <InsurerForm />
    </>
  );
}

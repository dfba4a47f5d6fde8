import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { requirePermission, titled } from '../../_lib/page';
import { RepresentativeForm } from '../representative-form';

export const generateMetadata = titled((messages) => messages.representatives.add);

export default async function NewRepresentativePage(): Promise<ReactNode> {
  await requirePermission('keep-registers');
  const t = await getTranslations('representatives');
  return (
    <>
      <PageHeader title={t('add')} back={{ href: '/representatives', label: t('title') }} />
      <RepresentativeForm />
    </>
  );
}

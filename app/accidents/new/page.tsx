import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { originOf } from '@/domain/accidents';
import { screenCaller } from '../../_lib/caller';
import { requirePermission, titled } from '../../_lib/page';
import { ProtocolForm } from '../protocol-form';

export const generateMetadata = titled((messages) => messages.accidents.add);

export default async function NewProtocolPage(): Promise<ReactNode> {
  await requirePermission('report-accidents');
  const t = await getTranslations('accidents');
  return (
    <>
      <PageHeader title={t('add')} back={{ href: '/accidents', label: t('title') }} />
      <ProtocolForm origin={originOf((await screenCaller()).actor)} />
    </>
  );
}

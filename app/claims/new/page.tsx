import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { requirePermission, titled } from '@/app/_lib/page';
import { PageHeader } from '@/components/page-header';
import { ClaimForm } from '../claim-form';

export const generateMetadata = titled((messages) => messages.claims.add);

export default async function NewClaimPage(): Promise<ReactNode> {
  await requirePermission('report-insurance');
  const [t, isFunds] = await Promise.all([getTranslations('claims'), viewerMay('keep-registers')]);
  return (
    <>
      <PageHeader title={t(isFunds ? 'addFunds' : 'add')} back={{ href: '/claims', label: t('title') }} />
      <ClaimForm />
    </>
  );
}

import { notFound } from 'next/navigation';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { type PageProps, queryOf, read, requirePermission, titled } from '@/app/_lib/page';
import { PageHeader } from '@/components/page-header';
import { editing } from '@/domain/history';
import { showClaim } from '@/services/claims/read-claim';
import { ClaimForm } from '../../claim-form';

export const generateMetadata = titled((messages) => messages.claims.correctTitle);

export default async function CorrectClaimPage(props: PageProps): Promise<ReactNode> {
  await requirePermission('report-insurance');
  const t = await getTranslations('claims');
  const { claim, history, isOwn } = await read(showClaim, await props.params);
  if (!isOwn) notFound();
  const asReported = { ...claim, reserve: claim.firstReserve, currency: claim.firstCurrency };
  return (
    <>
      <PageHeader title={t('correctTitle')} back={{ href: `/claims/${claim.id}`, label: claim.number }} />
      <ClaimForm edited={editing(asReported, history, (await queryOf(props)).version)} />
    </>
  );
}

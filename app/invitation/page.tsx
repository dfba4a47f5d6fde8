import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { titled } from '../_lib/page';
import { Invitation } from './invitation';

export const generateMetadata = titled((messages) => messages.invitation.title);

export default async function InvitationPage(): Promise<ReactNode> {
  const t = await getTranslations('invitation');
  return (
    <>
      <PageHeader title={t('title')} />
      <Invitation />
    </>
  );
}

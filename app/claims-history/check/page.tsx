import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { demoCertificateCodes } from '@/services/demo/claims-history';
import { installationMode } from '@/services/installation';
import { titled } from '../../_lib/page';
import { CertificateCheck } from './check';

export const generateMetadata = titled((messages) => messages.claimsHistory.checkTitle);

export default async function CheckPage(): Promise<ReactNode> {
  const t = await getTranslations('claimsHistory');
  return (
    <>
      <PageHeader
        title={t('checkTitle')}
        intro={t('checkIntro')}
        back={{ href: '/claims-history', label: t('title') }}
      />
      <CertificateCheck samples={(await installationMode()) === 'demo' ? demoCertificateCodes : undefined} />
    </>
  );
}

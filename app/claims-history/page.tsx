import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { demoLookups } from '@/services/demo/bonus-malus';
import { installationMode } from '@/services/installation';
import { titled } from '../_lib/page';
import { CertificateRequest } from './request';

export const generateMetadata = titled((messages) => messages.claimsHistory.title);

export default async function ClaimsHistoryPage(): Promise<ReactNode> {
  const t = await getTranslations('claimsHistory');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button variant="outlined" href="/claims-history/check">
          {t('checkTitle')}
        </Button>
      </PageHeader>
      <CertificateRequest samples={(await installationMode()) === 'demo' ? demoLookups : []} />
    </>
  );
}

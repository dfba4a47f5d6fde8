import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { titled } from '../_lib/page';
import { RequestForm } from './request-form';

export const generateMetadata = titled((messages) => messages.nav.injured);

export default async function InjuredPage(): Promise<ReactNode> {
  const t = await getTranslations('injured');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button variant="outlined" href="/injured/status">
          {t('follow')}
        </Button>
      </PageHeader>
      <RequestForm />
    </>
  );
}

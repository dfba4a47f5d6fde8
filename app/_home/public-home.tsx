import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { ServiceCards } from './service-cards';

export function PublicHome(): ReactNode {
  const t = useTranslations('home');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <ServiceCards />
    </>
  );
}

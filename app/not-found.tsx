import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';

export default function NotFound(): ReactNode {
  const t = useTranslations('errors');
  return (
    <>
      <PageHeader title={t('notFoundTitle')} intro={t('notFound')} />
      <Link href="/">{t('home')}</Link>
    </>
  );
}

'use client';

import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';

export default function Fault(): ReactNode {
  const t = useTranslations();
  return (
    <PageHeader title={t('errors.faultTitle')} intro={t('problems.fault')}>
      <Button variant="contained" onClick={() => window.location.reload()}>
        {t('errors.retry')}
      </Button>
    </PageHeader>
  );
}

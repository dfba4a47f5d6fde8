import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { useWording } from '@/components/wording';
import { injuredRequestSchema } from '@/domain/injured';
import { titled } from '../_lib/page';
import { RequestForm } from './request-form';

export const generateMetadata = titled((messages) => messages.nav.injured);

export default function InjuredPage(): ReactNode {
  const t = useTranslations('injured');
  const { options } = useWording();
  const { applicantCountry, letterLanguage } = injuredRequestSchema.shape;
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button variant="outlined" href="/injured/status">
          {t('follow')}
        </Button>
      </PageHeader>
      <RequestForm countries={options(applicantCountry) ?? []} languages={options(letterLanguage) ?? []} />
    </>
  );
}

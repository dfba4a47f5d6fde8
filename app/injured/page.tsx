import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { useWording } from '@/components/wording';
import { injuredRequestSchema } from '@/domain/injured';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import { demoRequestForm } from '@/services/demo/injured';
import { installationMode } from '@/services/installation';
import { titled } from '../_lib/page';
import { RequestForm } from './request-form';

export const generateMetadata = titled((messages) => messages.nav.injured);

function Content({ sample }: { sample?: Record<string, string> }): ReactNode {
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
      <RequestForm
        countries={options(applicantCountry) ?? []}
        languages={options(letterLanguage) ?? []}
        sample={sample}
      />
    </>
  );
}

export default async function InjuredPage(): Promise<ReactNode> {
  return (
    <Content sample={(await installationMode()) === 'demo' ? demoRequestForm(dayOf(now())) : undefined} />
  );
}

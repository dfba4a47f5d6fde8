import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { titled } from '@/app/_lib/page';
import { PageHeader } from '@/components/page-header';
import { demoTrackingCodes } from '@/services/demo/injured';
import { installationMode } from '@/services/installation';
import { Tracker } from './tracker';

export const generateMetadata = titled((messages) => messages.injured.statusTitle);

export default async function StatusPage(): Promise<ReactNode> {
  const t = await getTranslations('injured');
  return (
    <>
      <PageHeader
        title={t('statusTitle')}
        intro={t('statusIntro')}
        back={{ href: '/injured', label: t('newRequest') }}
      />
      <Tracker samples={(await installationMode()) === 'demo' ? demoTrackingCodes : undefined} />
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { demoLookups } from '@/services/demo/bonus-malus';
import { installationMode } from '@/services/installation';
import { viewerMay } from '../_lib/caller';
import { titled } from '../_lib/page';
import { explainClassAction, lookUpClassAction } from './actions';
import { Lookup } from './lookup';

export const generateMetadata = titled((messages) => messages.lookup.title);

export default async function BonusMalusPage(): Promise<ReactNode> {
  const t = await getTranslations('lookup');
  const isStaff = await viewerMay('read-registers');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <Lookup
        action={isStaff ? explainClassAction : lookUpClassAction}
        isStaff={isStaff}
        samples={(await installationMode()) === 'demo' ? demoLookups : []}
      />
    </>
  );
}

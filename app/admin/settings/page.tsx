import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { read, titled } from '@/app/_lib/page';
import { PageHeader } from '@/components/page-header';
import { showSettings } from '@/services/settings/keep-settings';
import { SettingsForm } from './settings-form';

export const generateMetadata = titled((messages) => messages.settings.title);

export default async function SettingsPage(): Promise<ReactNode> {
  const t = await getTranslations('settings');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <SettingsForm settings={await read(showSettings)} />
    </>
  );
}

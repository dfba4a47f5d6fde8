import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { requirePermission, titled } from '@/app/_lib/page';
import { DownloadButton } from '@/components/download-button';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { SendForm } from './send-form';

export const generateMetadata = titled((messages) => messages.itemised.sendTitle);

export default async function SendReportPage(): Promise<ReactNode> {
  await requirePermission('report-to-supervisor');
  const t = await getTranslations('itemised');
  return (
    <>
      <PageHeader
        title={t('sendTitle')}
        intro={t('sendIntro')}
        back={{ href: '/supervision/reports', label: t('title') }}
      />
      <SendForm />
      <Panel
        title={t('schema')}
        actions={<DownloadButton href="/supervision/itemised.xsd">itemised.xsd</DownloadButton>}
      >
        {t('schemaHelp')}
      </Panel>
    </>
  );
}

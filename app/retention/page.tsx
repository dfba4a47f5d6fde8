import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { readRetention } from '@/services/retention/read-retention';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { PastRuns, Report } from './report';

export const generateMetadata = titled((messages) => messages.retention.title);

export default async function RetentionPage(props: PageProps): Promise<ReactNode> {
  const [t, query, { runs, holds, terms }] = await Promise.all([
    getTranslations('retention'),
    queryOf(props),
    read(readRetention),
  ]);
  const shown = runs.find(({ id }) => id === query.run) ?? runs[0];
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro', terms)}>
        <Link href="/retention/holds">{t('holdsInForce', { count: holds })}</Link>
      </PageHeader>
      {shown ? (
        <Report run={shown} mayApprove={await viewerMay('keep-retention')} />
      ) : (
        <Panel>{t('noReport')}</Panel>
      )}
      <PastRuns runs={runs.filter(({ state }) => state === 'done')} />
    </>
  );
}

import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { PageHeader } from '@/components/page-header';
import { readOffenceFeed } from '@/services/offences/read-feed';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { FeedPanel, RefusedItems } from './feed';
import { OffenceSearch } from './offence-search';

export const generateMetadata = titled((messages) => messages.offences.title);

export default async function OffencesPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await queryOf(props);
  const feed = await read(readOffenceFeed, query);
  return (
    <>
      <PageHeader title={t('offences.title')} intro={t('offences.intro')}>
        {(await viewerMay('upload-offences')) && (
          <Button variant="outlined" href="/uploads/new?kind=offences">
            {t('record.import')}
          </Button>
        )}
      </PageHeader>
      <FeedPanel feed={feed} />
      <OffenceSearch />
      {feed.refused.total > 0 && (
        <RefusedItems page={feed.refused} query={query} mayDismiss={await viewerMay('keep-registers')} />
      )}
    </>
  );
}

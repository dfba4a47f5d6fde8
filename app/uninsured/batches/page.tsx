import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { viewerMay } from '@/app/_lib/caller';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { DownloadButton } from '@/components/download-button';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { dayOf } from '@/domain/time';
import { now } from '@/services/clock';
import type { Batch } from '@/services/uninsured/batches';
import { listBatches } from '@/services/uninsured/list-cases';
import { batchColumns, BatchProgress } from '../batch-parts';
import { NoticeButtons } from './notice-buttons';

export const generateMetadata = titled((messages) => messages.uninsured.batches.title);

export default async function BatchesPage(props: PageProps): Promise<ReactNode> {
  const [t, query] = await Promise.all([getTranslations('uninsured.batches'), queryOf(props)]);
  const page = await read(listBatches, query);
  const today = dayOf(now());
  const [isKeeper, mayFetch] = [await viewerMay('keep-uninsured'), await viewerMay('exchange-uninsured')];
  const documents = (batch: Batch): ReactNode =>
    batch.kind === 'notices'
      ? isKeeper && <NoticeButtons batch={batch} today={today} />
      : mayFetch && <DownloadButton href={`/mvr-files/${batch.id}`}>CSV</DownloadButton>;

  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          ...batchColumns,
          { field: 'state', cell: (batch) => <BatchProgress batch={batch} /> },
          ...(mayFetch ? [{ field: 'documents', label: t('documents'), cell: documents }] : []),
        ]}
      />
    </>
  );
}

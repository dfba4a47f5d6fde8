import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { listRequests, requestFilters } from '@/services/injured/list-requests';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { queueColumns } from './queue-columns';

export const generateMetadata = titled((messages) => messages.injuredCase.title);

export default async function QueuePage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('injuredCase');
  const list = await getTranslations('list');
  const query = await queryOf(props);
  const queue = await read(listRequests, query);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button variant="outlined" href="/injured">
          {t('onPaper')}
        </Button>
      </PageHeader>
      <Filters fields={requestFilters.shape} query={query} />
      <PagedTable
        label={t('title')}
        page={queue}
        query={query}
        empty={Object.keys(query).length > 0 ? list('noMatch') : t('empty')}
        columns={await queueColumns(queue)}
      />
    </>
  );
}

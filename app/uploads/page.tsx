import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { listUploads, uploadFilters } from '@/services/imports/read-uploads';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { uploadColumns } from './upload-columns';

export const generateMetadata = titled((messages) => messages.uploads.title);

export default async function UploadsPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await queryOf(props);
  const page = await read(listUploads, query);
  return (
    <>
      <PageHeader title={t('uploads.title')} intro={t('uploads.intro')}>
        {(await viewerMay('upload')) && (
          <Button variant="contained" href="/uploads/new">
            {t('record.import')}
          </Button>
        )}
      </PageHeader>
      <Filters fields={uploadFilters.shape} query={query} />
      <PagedTable
        label={t('uploads.title')}
        page={page}
        query={query}
        empty={t('uploads.empty')}
        columns={uploadColumns}
      />
    </>
  );
}

import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { listUploads } from '@/services/imports/read-uploads';
import { listNotices, noticeFilters } from '@/services/licensing/list-notices';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { noticeColumns } from './notice-columns';

const awaiting = { kind: 'licensing', state: 'submitted' };

export const generateMetadata = titled((messages) => messages.licensing.title);

export default async function LicensingPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await queryOf(props);
  const page = await read(listNotices, query);
  const mayReport = await viewerMay('upload-licensing');
  const { total } = mayReport ? await read(listUploads, awaiting) : { total: 0 };
  return (
    <>
      <PageHeader title={t('licensing.title')} intro={t('licensing.intro')}>
        {mayReport && (
          <>
            <Button variant="outlined" href="/licensing/report">
              {t('licensing.enter')}
            </Button>
            <Button variant="contained" href="/uploads/new?kind=licensing">
              {t('record.import')}
            </Button>
          </>
        )}
      </PageHeader>
      {total > 0 && (
        <Alert severity="info">
          <Link href={`/uploads?${new URLSearchParams(awaiting).toString()}`}>
            {t('licensing.awaiting', { total })}
          </Link>
        </Alert>
      )}
      <Filters fields={noticeFilters.shape} query={query} />
      <PagedTable
        label={t('licensing.title')}
        page={page}
        query={query}
        empty={t('licensing.empty')}
        columns={[
          {
            field: 'insurerName',
            cell: ({ insurerId, insurerName }) => <Link href={`/insurers/${insurerId}`}>{insurerName}</Link>,
          },
          ...noticeColumns,
        ]}
      />
    </>
  );
}

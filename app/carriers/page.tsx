import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { recordHref } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Code, When } from '@/components/value';
import { carrierFilters } from '@/services/carriers/carrier-view';
import { listCarriers } from '@/services/carriers/read-carriers';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { AsOfNotice, ExportLinks, KeepButtons, withAsOf } from '../_registers/register-links';
import { CarrierStatus } from './carrier-status';

export const generateMetadata = titled((messages) => messages.carriers.title);

export default async function CarriersPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('carriers');
  const query = await queryOf(props);
  const page = await read(listCarriers, query);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <KeepButtons kind="carriers" upload="upload-carriers" />
      </PageHeader>
      <Filters fields={await withAsOf(carrierFilters.shape)} query={query} />
      <AsOfNotice query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          {
            field: 'name',
            sortable: true,
            cell: ({ id, name }) => <Link href={recordHref(`/carriers/${id}`, query)}>{name}</Link>,
          },
          { field: 'status', cell: ({ status }) => <CarrierStatus status={status} /> },
          { field: 'eik', wideOnly: true, cell: ({ eik }) => eik ?? t('withheld') },
          { field: 'city', wideOnly: true, cell: ({ place }) => place?.name },
          { field: 'licenceNumber', sortable: true, cell: ({ licenceNumber }) => licenceNumber },
          {
            field: 'licenceKind',
            wideOnly: true,
            cell: ({ licenceKind }) => <Code list="licenceKind" code={licenceKind} />,
          },
          {
            field: 'validTo',
            wideOnly: true,
            sortable: true,
            cell: ({ validTo }) => <When value={validTo} />,
          },
        ]}
      >
        <ExportLinks kind="carriers" query={query} />
      </PagedTable>
    </>
  );
}

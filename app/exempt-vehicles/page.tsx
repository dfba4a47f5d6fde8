import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { recordHref } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Country, When } from '@/components/value';
import { exemptVehicleFilters } from '@/services/exempt-vehicles/exempt-vehicle-view';
import { listExemptVehicles } from '@/services/exempt-vehicles/read-exempt-vehicles';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { RecordStatus } from '../_registers/record-status';
import { AsOfNotice, ExportLinks, KeepButtons, withAsOf } from '../_registers/register-links';

export const generateMetadata = titled((messages) => messages.exemptVehicles.title);

export default async function ExemptVehiclesPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('exemptVehicles');
  const query = await queryOf(props);
  const page = await read(listExemptVehicles, query);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <KeepButtons kind="exempt-vehicles" />
      </PageHeader>
      <Filters fields={await withAsOf(exemptVehicleFilters.shape)} query={query} />
      <AsOfNotice query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          {
            field: 'country',
            sortable: true,
            cell: ({ country }) => (
              <>
                {country} · <Country code={country} />
              </>
            ),
          },
          {
            field: 'category',
            sortable: true,
            cell: ({ id, category, status }) => (
              <>
                <Link href={recordHref(`/exempt-vehicles/${id}`, query)}>{category}</Link>{' '}
                {status !== 'current' && <RecordStatus status={status} />}
              </>
            ),
          },
          { field: 'informationCentre', wideOnly: true, cell: ({ informationCentre }) => informationCentre },
          {
            field: 'receivedOn',
            wideOnly: true,
            sortable: true,
            cell: ({ receivedOn }) => <When value={receivedOn} />,
          },
        ]}
      >
        <ExportLinks kind="exempt-vehicles" query={query} />
      </PagedTable>
    </>
  );
}

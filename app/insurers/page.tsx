import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { recordHref } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Code, Country } from '@/components/value';
import { insurerFilters } from '@/services/insurers/insurer-view';
import { listInsurers } from '@/services/insurers/list-insurers';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { AsOfNotice, ExportLinks, KeepButtons, withAsOf } from '../_registers/register-links';
import { InsurerTags } from './insurer-tags';

export const generateMetadata = titled((messages) => messages.insurers.title);

export default async function InsurersPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('insurers');
  const query = await queryOf(props);
  const page = await read(listInsurers, query);
  const isStaff = await viewerMay('read-registers');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <KeepButtons kind="insurers" />
      </PageHeader>
      <Filters fields={await withAsOf(insurerFilters.shape)} query={query} />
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
            cell: ({ id, name }) => <Link href={recordHref(`/insurers/${id}`, query)}>{name}</Link>,
          },
          {
            field: 'status',
            cell: ({ status, missing }) => <InsurerTags status={status} missing={isStaff ? missing : []} />,
          },
          {
            field: 'insurerCode',
            wideOnly: true,
            label: t('code'),
            sortable: true,
            cell: ({ insurerCode }) => insurerCode,
          },
          {
            field: 'country',
            wideOnly: true,
            sortable: true,
            cell: ({ country }) => <Country code={country} />,
          },
          {
            field: 'regime',
            wideOnly: true,
            sortable: true,
            cell: ({ regime }) => <Code list="regime" code={regime} />,
          },
          {
            field: 'lines',
            wideOnly: true,
            label: t('lines'),
            cell: ({ licences }) => {
              const held = licences.filter(({ inForce, hostCountry }) => inForce && hostCountry === 'BG');
              return held.length === 0
                ? null
                : held.map(({ line }) => (
                    <div key={line} style={{ whiteSpace: 'nowrap' }}>
                      <Code list="line" code={line} />
                    </div>
                  ));
            },
          },
        ]}
      >
        <ExportLinks kind="insurers" query={query} />
      </PagedTable>
    </>
  );
}

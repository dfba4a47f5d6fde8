import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Status, When } from '@/components/value';
import { listLookups, lookupFilters } from '@/services/mvr/list-lookups';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { LinkPanel } from './link-panel';

export const generateMetadata = titled((messages) => messages.vehicleLookups.title);

export default async function VehicleLookupsPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('vehicleLookups');
  const query = await queryOf(props);
  const { lookups, link } = await read(listLookups, query);
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')} />
      <LinkPanel link={link} />
      <Filters fields={lookupFilters.shape} query={query} />
      <PagedTable
        label={t('title')}
        page={lookups}
        query={query}
        empty={t('empty')}
        columns={[
          { field: 'requestNumber', cell: ({ number }) => number },
          { field: 'askedAt', cell: ({ at }) => <When value={at} /> },
          {
            field: 'insurerName',
            cell: ({ insurerCode, insurerName }) => [insurerCode, insurerName].filter(Boolean).join(' · '),
          },
          {
            field: 'endUser',
            cell: ({ endUser, isRecheck }) => (isRecheck ? `${endUser} (${t('recheck')})` : endUser),
          },
          {
            field: 'outcome',
            cell: ({ outcome }) => (
              <Status
                list="lookupOutcome"
                code={outcome}
                tones={{ mvr: 'good', fund: 'warning', failed: 'bad' }}
              />
            ),
          },
        ]}
      />
    </>
  );
}

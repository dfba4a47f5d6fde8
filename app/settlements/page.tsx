import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Code } from '@/components/value';
import { listFields } from '@/domain/listing';
import { findSettlements } from '@/services/settlements/find-settlements';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';

export const generateMetadata = titled((messages) => messages.settlements.title);

export default async function SettlementsPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations();
  const query = await queryOf(props);
  return (
    <>
      <PageHeader title={t('settlements.title')} intro={t('settlements.intro')}>
        {(await viewerMay('keep-registers')) && (
          <Button variant="contained" href="/uploads/new?kind=settlements">
            {t('record.import')}
          </Button>
        )}
      </PageHeader>
      <Filters fields={{ q: listFields.q }} query={query} />
      <PagedTable
        label={t('settlements.title')}
        page={await read(findSettlements, query)}
        query={query}
        empty={null}
        columns={[
          { field: 'code', cell: ({ code }) => code },
          { field: 'name', cell: ({ name }) => name },
          { field: 'kind', cell: ({ kind }) => <Code list="settlementKind" code={kind} /> },
          { field: 'municipality', cell: ({ municipality }) => municipality },
          { field: 'province', cell: ({ province }) => province },
          { field: 'postcode', cell: ({ postcode }) => postcode },
        ]}
      />
    </>
  );
}

import Typography from '@mui/material/Typography';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CursorPager } from '@/components/list/cursor-pager';
import { DataTable } from '@/components/list/data-table';
import { Filters } from '@/components/list/filters';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { listPolicies, policyFilters } from '@/services/policies/list-policies';
import { Search } from '../_home/search';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { insurerOptions } from '../_registers/insurer-options';
import { policyColumns } from './policy-columns';

export const generateMetadata = titled((messages) => messages.policies.title);

export default async function PoliciesPage(props: PageProps): Promise<ReactNode> {
  const [t, query, seesAll] = await Promise.all([
    getTranslations(),
    queryOf(props),
    viewerMay('read-registers'),
  ]);
  const { items, next } = await read(listPolicies, query);
  const { insurerCode, ...ownFilters } = policyFilters.shape;
  const { cursor, ...filters } = query;
  return (
    <>
      <PageHeader title={t('policies.title')} intro={t(seesAll ? 'policies.intro' : 'policies.introOwn')} />
      <Search />
      <Typography variant="h2">{t('policies.all')}</Typography>
      <Filters
        fields={seesAll ? policyFilters.shape : ownFilters}
        query={filters}
        choices={{ insurerCode: seesAll ? await insurerOptions() : [] }}
      />
      <Panel flush>
        <DataTable
          label={t('policies.title')}
          rows={items}
          columns={policyColumns.filter(({ field }) => seesAll || field !== 'insurerName')}
          empty={t(Object.keys(query).length > 0 ? 'list.noMatch' : 'policies.empty')}
        />
        <CursorPager query={query} next={next} />
      </Panel>
    </>
  );
}

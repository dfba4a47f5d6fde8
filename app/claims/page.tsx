import Button from '@mui/material/Button';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { CursorPager } from '@/components/list/cursor-pager';
import { DataTable } from '@/components/list/data-table';
import { Filters } from '@/components/list/filters';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { FUND_CODE } from '@/domain/claims';
import { claimFilters, listClaims } from '@/services/claims/list-claims';
import { Search } from '../_home/search';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { insurerOptions } from '../_registers/insurer-options';
import { claimColumns } from './claim-columns';

export const generateMetadata = titled((messages) => messages.claims.title);

export default async function ClaimsPage(props: PageProps): Promise<ReactNode> {
  const [t, query, seesAll, reports] = await Promise.all([
    getTranslations(),
    queryOf(props),
    viewerMay('read-registers'),
    viewerMay('report-insurance'),
  ]);
  const { items, next } = await read(listClaims, query);
  const { insurerCode, ...ownFilters } = claimFilters.shape;
  const { cursor, ...filters } = query;
  const insurers = seesAll ? await insurerOptions() : [];
  const { policyId, ...narrowing } = query;
  const none = policyId ? 'claims.noneOfPolicy' : 'claims.empty';
  return (
    <>
      <PageHeader title={t('claims.title')} intro={t(seesAll ? 'claims.intro' : 'claims.introOwn')}>
        {reports && (
          <>
            <Button variant="outlined" href="/uploads/new?kind=claims">
              {t('record.import')}
            </Button>
            <Button variant="contained" href="/claims/new">
              {t(seesAll ? 'claims.addFunds' : 'claims.add')}
            </Button>
          </>
        )}
      </PageHeader>
      <Search />
      <Filters
        fields={seesAll ? claimFilters.shape : ownFilters}
        query={filters}
        choices={{ insurerCode: [...insurers, { value: FUND_CODE, label: t('claims.fund') }] }}
        others={{ policyId: t('claims.ofPolicy') }}
      />
      <Panel flush>
        <DataTable
          label={t('claims.title')}
          rows={items}
          columns={claimColumns.filter(({ field }) => seesAll || field !== 'insurerName')}
          empty={t(Object.keys(narrowing).length > 0 ? 'list.noMatch' : none)}
        />
        <CursorPager query={query} next={next} />
      </Panel>
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { type PageProps, queryOf, read, titled } from '@/app/_lib/page';
import { ExportLinks } from '@/app/_registers/register-links';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { PageHeader } from '@/components/page-header';
import { Tag } from '@/components/tag';
import { Code, Country, Money, When } from '@/components/value';
import { formatMonth } from '@/domain/months';
import { abroadFilters, listPoliciesAbroad } from '@/services/policies-abroad/list-policies-abroad';

export const generateMetadata = titled((messages) => messages.policiesAbroad.title);

export default async function MonthAbroadPage(props: PageProps<{ month: string }>): Promise<ReactNode> {
  const [t, query, params] = await Promise.all([
    getTranslations('policiesAbroad'),
    queryOf(props),
    props.params,
  ]);
  const { month, page } = await read(listPoliciesAbroad, { ...query, ...params });
  const title = t('titleOf', { month: formatMonth(month) });
  return (
    <>
      <PageHeader
        title={title}
        intro={t('monthIntro')}
        back={{ href: '/policies-abroad', label: t('filings') }}
      />
      <Filters
        fields={{ q: abroadFilters.shape.q }}
        query={query}
        others={{ insurerCode: t('ofInsurer', { code: query.insurerCode ?? '' }) }}
      />
      <PagedTable
        label={title}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          { field: 'insurerName', cell: (row) => row.insurerCode },
          { field: 'number', cell: ({ number }) => <span style={{ whiteSpace: 'nowrap' }}>{number}</span> },
          {
            field: 'kind',
            cell: ({ kind }) =>
              kind ? <Code list="policyKind" code={kind} /> : <Tag tone="info">{t('correction')}</Tag>,
          },
          { field: 'country', cell: ({ hostCountry }) => hostCountry && <Country code={hostCountry} /> },
          { field: 'date', cell: (row) => <When value={row.correctedOn ?? row.concludedOn} /> },
          {
            field: 'cover',
            cell: ({ startsOn, endsOn }) =>
              startsOn && (
                <>
                  <When value={startsOn} /> – <When value={endsOn} />
                </>
              ),
          },
          {
            field: 'premium',
            align: 'right',
            cell: (row) => <Money amount={row.premiumCorrection ?? row.premium} currency={row.currency} />,
          },
        ]}
      >
        <ExportLinks kind="policies-abroad" query={{ ...query, month }} permission="read-insurance" />
      </PagedTable>
    </>
  );
}

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Filters } from '@/components/list/filters';
import { PagedTable } from '@/components/list/paged-table';
import { recordHref } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Tag } from '@/components/tag';
import { Code, Country, When } from '@/components/value';
import { listRepresentatives } from '@/services/representatives/read-representatives';
import { representativeFilters } from '@/services/representatives/representative-view';
import { viewerMay } from '../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../_lib/page';
import { Contact } from '../_registers/contact';
import { RecordStatus } from '../_registers/record-status';
import { AsOfNotice, ExportLinks, KeepButtons, withAsOf } from '../_registers/register-links';

export const generateMetadata = titled((messages) => messages.representatives.title);

export default async function RepresentativesPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('representatives');
  const query = await queryOf(props);
  const page = await read(listRepresentatives, query);
  const { insurerId, term, ...filters } = representativeFilters.shape;
  const tracksTerms = await viewerMay('read-representatives');
  return (
    <>
      <PageHeader title={t('title')} intro={t('intro')}>
        <Button href="/representatives/coverage">{t('coverage')}</Button>
        <KeepButtons kind="representatives" upload="upload-representatives" />
      </PageHeader>
      <Filters
        fields={await withAsOf(tracksTerms ? { ...filters, term } : filters)}
        query={query}
        others={{ insurerId: page.items[0]?.insurerName ?? t('oneInsurer') }}
      />
      <AsOfNotice query={query} />
      <PagedTable
        label={t('title')}
        page={page}
        query={query}
        empty={t('empty')}
        columns={[
          {
            field: 'insurerName',
            sortable: true,
            cell: ({ insurerName, insurerCountry }) => (
              <>
                {insurerName}, <Country code={insurerCountry} />
              </>
            ),
          },
          {
            field: 'name',
            label: t('representative'),
            sortable: true,
            cell: ({ id, name, country, status }) => (
              <>
                <Link href={recordHref(`/representatives/${id}`, query)}>{name}</Link>
                {/* A phone shows only the first two columns. */}
                <Box sx={{ display: { sm: 'none' } }}>
                  <Country code={country} /> {status !== 'current' && <RecordStatus status={status} />}
                </Box>
              </>
            ),
          },
          {
            field: 'country',
            wideOnly: true,
            sortable: true,
            cell: ({ country }) => <Country code={country} />,
          },
          {
            field: 'contact',
            wideOnly: true,
            cell: ({ phone, email }) => <Contact phone={phone} fax={null} email={email} />,
          },
          {
            field: 'appointedOn',
            wideOnly: true,
            sortable: true,
            cell: ({ appointedOn }) => <When value={appointedOn} />,
          },
          {
            field: 'status',
            wideOnly: true,
            cell: ({ status, dueOn, reportedOn }) => (
              <>
                <RecordStatus status={status} />{' '}
                {tracksTerms && dueOn && reportedOn && reportedOn > dueOn && (
                  <Tag tone="bad">
                    <Code list="term" code="late" />
                  </Tag>
                )}
              </>
            ),
          },
        ]}
      >
        <ExportLinks kind="representatives" query={query} permission="read-representatives" />
      </PagedTable>
    </>
  );
}

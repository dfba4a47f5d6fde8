import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Page } from '@/domain/listing';
import { Panel } from '../panel';
import { DataTable, type DataTableProps } from './data-table';
import { Pager } from './pager';
import { hrefWith, type Query } from './query';

interface Props<Row> extends Omit<DataTableProps<Row>, 'rows'> {
  page: Page<Row>;
  query: Query;
  /** Stands beside the count: the export links. */
  children?: ReactNode;
}

/** One page of a list whose state is in the address. */
export function PagedTable<Row>({ page, query, empty, children, ...table }: Props<Row>): ReactNode {
  const t = useTranslations('list');
  const isFiltered = Object.keys(query).some((name) => !['sort', 'order'].includes(name));
  return (
    <Panel flush>
      <DataTable {...table} query={query} rows={page.items} empty={isFiltered ? t('noMatch') : empty} />
      <Pager page={page} goTo={(turn) => ({ href: hrefWith(query, turn) })}>
        {children}
      </Pager>
    </Panel>
  );
}

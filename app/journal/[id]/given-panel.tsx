import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Value } from '@/components/value';
import { useWording } from '@/components/wording';
import type { GivenValues } from '@/services/journal/given-values';
import { Aside } from '../entry-parts';
import { StoredValue, useTerms } from './stored-value';

type Column = TableColumn<GivenValues['records'][number]>;

export function GivenPanel({ given }: { given: GivenValues }): ReactNode {
  const t = useTranslations('journal');
  const term = useTerms();
  const { table, fields, records, total } = given;
  const title = t(fields.length > 0 ? 'given' : 'written', {
    table: useWording().code('journalTable', table),
  });
  const help = [
    fields.length > 0 && t('fieldsGiven', { fields: fields.map(term).join(', ') }),
    given.columns.length > 0 && t('valuesThen'),
  ];

  const values = given.columns
    .filter(({ name }) => records.some((record) => (record.values[name] ?? null) !== null))
    .map(({ name, kind }): Column => ({
      field: name,
      label: term(name),
      cell: ({ values: { [name]: value = null } }) =>
        kind ? <Value field={{ kind }} value={value} /> : <StoredValue name={name} value={value} />,
    }));
  const identity: Column[] = [
    { field: 'version', label: t('version'), cell: ({ version }) => version },
    {
      field: 'id',
      cell: ({ id }) => (table === 'journal_entries' ? <Link href={`/journal/${id}`}>{id}</Link> : id),
    },
  ];

  return (
    <Panel title={title} help={help.filter(Boolean).join(' ')} flush>
      <Box sx={{ '& td': { whiteSpace: 'nowrap' }, '& td > span': { whiteSpace: 'pre !important' } }}>
        <DataTable label={title} rows={records} empty={null} columns={[...values, ...identity]} />
      </Box>
      {total > records.length && (
        <Box sx={{ p: 2 }}>
          <Aside>{t('capped', { shown: records.length, total })}</Aside>
        </Box>
      )}
    </Panel>
  );
}

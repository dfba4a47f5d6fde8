import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable, type TableColumn } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Value } from '@/components/value';
import { useWording } from '@/components/wording';
import type { InsurerChoice } from '@/domain/insurers';
import type { GivenValues } from '@/services/journal/given-values';
import { Aside } from '../entry-parts';
import { StoredValue, useTerms } from './stored-value';

type Row = GivenValues['records'][number];

type Column = TableColumn<Row> & { label: string };

/** A column that points at another record. Those say the least, so they come last. */
const isPointer = ({ name }: { name: string }): boolean =>
  /^(policy|object|range|claim|vehicle|lookup)Id$/.test(name);

export function GivenPanel({
  given,
  insurers,
}: {
  given: GivenValues;
  insurers: InsurerChoice[];
}): ReactNode {
  const t = useTranslations('journal');
  const term = useTerms();
  const { table, fields, records, total } = given;
  const title = t(fields.length > 0 ? 'given' : 'written', {
    table: useWording().code('journalTable', table),
  });

  const filled = given.columns.filter(({ name }) =>
    records.some((record) => (record.values[name] ?? null) !== null),
  );
  const others = fields.filter((field) => !filled.some(({ name }) => name === field));
  const help = [
    filled.length > 0 && t('valuesThen'),
    others.length > 0 &&
      t(filled.length > 0 ? 'otherFields' : 'fieldsGiven', { fields: others.map(term).join(', ') }),
  ];

  const columns = filled
    .toSorted((a, b) => Number(isPointer(a)) - Number(isPointer(b)))
    .map(({ name, kind }): Column => ({
      field: name,
      label: term(name),
      cell: ({ values: { [name]: value = null } }) => {
        const insurer = name === 'insurerId' && insurers.find(({ id }) => id === value);
        if (insurer) return insurer.name;
        return kind ? <Value field={{ kind }} value={value} /> : <StoredValue name={name} value={value} />;
      },
    }));
  if (records.some(({ version }) => version))
    columns.push({ field: 'version', label: term('version'), cell: ({ version }) => version });
  columns.push({
    field: 'id',
    label: term('recordId'),
    cell: ({ id }) => (table === 'journal_entries' ? <Link href={`/journal/${id}`}>{id}</Link> : id),
  });

  const [first] = records;
  return (
    <Panel title={title} help={help.filter(Boolean).join(' ')} flush>
      {first && records.length === 1 && filled.length > 0 ? (
        <Box sx={{ '& th:first-of-type': { width: '18rem' } }}>
          <DataTable
            label={title}
            rows={columns}
            empty={null}
            columns={[
              { field: 'field', label: t('field'), cell: ({ label }) => label },
              { field: 'value', label: t('value'), cell: (column) => column.cell(first) },
            ]}
          />
        </Box>
      ) : (
        <Box sx={{ '& td': { whiteSpace: 'nowrap' }, '& td > span': { whiteSpace: 'pre !important' } }}>
          <DataTable label={title} rows={records} empty={null} columns={columns} />
        </Box>
      )}
      {total > records.length && (
        <Box sx={{ p: 2 }}>
          <Aside>{t('capped', { shown: records.length, total })}</Aside>
        </Box>
      )}
    </Panel>
  );
}

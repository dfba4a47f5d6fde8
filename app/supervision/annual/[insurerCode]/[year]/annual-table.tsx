import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { type Cell, cellsOf, fieldOf } from '@/domain/annual-tables/filing';
import {
  amountColumnsOf,
  type AnnualRow,
  type AnnualTable,
  formulaOf,
  rowName,
  rowsOf,
} from '@/domain/annual-tables/rows';

/** Names a cell where it stands alone: in the history, in a list of errors, to a screen reader. */
export function useCellLabel(year: number): (field: string) => string {
  const t = useTranslations('annual');
  const wording = useWording();
  const label = ({ table, row, column }: Cell): string => {
    const name = `${table} · ${rowName(table, row, (list, code) => wording.code(list, code))}`;
    return table === '43B' ? `${name} · ${t(column === 'amount' ? 'gross' : 'net')}` : name;
  };
  const labels = new Map(cellsOf(year).map((cell) => [fieldOf(cell), label(cell)]));
  return (field) => labels.get(field) ?? wording.field(field);
}

interface Props {
  table: AnnualTable;
  year: number;
  /** An amount or an input. Without it, the table is shown as not filed. */
  cell?(field: string): ReactNode;
}

export function AnnualTablePanel({ table, year, cell }: Props): ReactNode {
  const t = useTranslations('annual');
  const wording = useWording();
  const title = wording.code('annualTable', table);
  const weight = ({ plus }: AnnualRow): number | undefined => plus && 700;
  const name = (row: AnnualRow): ReactNode => (
    <Box sx={{ pl: 2.5 * (row.depth ?? 0), fontWeight: weight(row) }}>
      {rowName(table, row.code, (list, code) => wording.code(list, code))}{' '}
      {row.plus && table !== '43C6' && (
        <Typography component="span" variant="body2" sx={{ color: 'text.secondary' }}>
          = {formulaOf(row)}
        </Typography>
      )}
    </Box>
  );
  return (
    <Panel title={title} help={table === '43C6' && t('ibnrHelp')} flush>
      <DataTable
        label={title}
        rows={cell ? rowsOf(table, year) : []}
        empty={t('notFiled')}
        columns={[
          { field: 'rowCode', cell: name },
          ...amountColumnsOf(table).map((column) => ({
            field: column,
            label: table === '43B' ? t(column === 'amount' ? 'gross' : 'net') : undefined,
            align: 'right' as const,
            cell: (row: AnnualRow) => (
              <Box sx={{ fontWeight: weight(row) }}>{cell?.(fieldOf({ table, row: row.code, column }))}</Box>
            ),
          })),
        ]}
      />
    </Panel>
  );
}

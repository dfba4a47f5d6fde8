import Link from '@mui/material/Link';
import Table from '@mui/material/Table';
import TableBody from '@mui/material/TableBody';
import TableCell from '@mui/material/TableCell';
import TableContainer from '@mui/material/TableContainer';
import TableHead from '@mui/material/TableHead';
import TableRow from '@mui/material/TableRow';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';
import { ON_A_PHONE } from '../phone';
import { Blank, Label } from '../value';
import { hrefWith, type Query } from './query';

export interface TableColumn<Row> {
  /** Names the column, and gives its header unless `label` does. */
  field: string;
  label?: string;
  cell(row: Row): ReactNode;
  sortable?: boolean;
  align?: 'right';
  /** Left out on a phone, where only what tells the rows apart has room. */
  wideOnly?: boolean;
}

export interface DataTableProps<Row> {
  label: string;
  columns: TableColumn<NoInfer<Row>>[];
  rows: readonly Row[];
  /** What to do when there are no rows. */
  empty: ReactNode;
  /** Needed for sorting. The first sortable column is the default. */
  query?: Query;
}

const WIDE_ONLY = { [ON_A_PHONE]: { display: 'none' } };

export function DataTable<Row>({ label, columns, rows, empty, query = {} }: DataTableProps<Row>): ReactNode {
  if (rows.length === 0) return <Typography sx={{ p: 2, color: 'text.secondary' }}>{empty}</Typography>;
  const sort = query.sort ?? columns.find(({ sortable }) => sortable)?.field;
  const order = query.order === 'desc' ? 'desc' : 'asc';

  const header = ({ field, label: text, sortable }: TableColumn<Row>): ReactNode => {
    const title = text ?? <Label field={field} />;
    if (!sortable) return title;
    const href = hrefWith(query, { sort: field, order: field === sort && order === 'asc' ? 'desc' : null });
    return (
      <Link href={href} color="inherit">
        {title}
        {field === sort && <span aria-hidden>{order === 'asc' ? '\u00a0↑' : '\u00a0↓'}</span>}
      </Link>
    );
  };

  return (
    <TableContainer role="group" aria-label={label} tabIndex={0} sx={{ position: 'relative' }}>
      <Table sx={{ '& > tbody > tr:last-child > td': { border: 0 } }}>
        <TableHead>
          <TableRow>
            {columns.map((column) => (
              <TableCell
                key={column.field}
                align={column.align}
                sx={column.wideOnly ? WIDE_ONLY : undefined}
                sortDirection={column.field === sort && order}
              >
                {header(column)}
              </TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {rows.map((row, index) => (
            <TableRow key={index}>
              {columns.map(({ field, cell, align, wideOnly }) => (
                <TableCell key={field} align={align} sx={wideOnly ? WIDE_ONLY : undefined}>
                  {cell(row) ?? <Blank />}
                </TableCell>
              ))}
            </TableRow>
          ))}
        </TableBody>
      </Table>
    </TableContainer>
  );
}

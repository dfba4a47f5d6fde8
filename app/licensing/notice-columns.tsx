import Link from '@mui/material/Link';
import type { TableColumn } from '@/components/list/data-table';
import { Code, Country, When } from '@/components/value';
import { Term } from '../_registers/term';

type Notice = Record<
  'action' | 'line' | 'hostCountry' | 'decidedOn' | 'effectiveOn' | 'dueOn' | 'receivedOn' | 'importId',
  string
> & {
  decisionNumber: string | null;
};

export const noticeColumns: TableColumn<Notice>[] = [
  { field: 'action', cell: ({ action }) => <Code list="action" code={action} /> },
  {
    field: 'line',
    cell: ({ line, hostCountry }) => (
      <>
        <Code list="line" code={line} />, <Country code={hostCountry} />
      </>
    ),
  },
  {
    field: 'decision',
    cell: ({ decidedOn, decisionNumber }) => (
      <>
        <When value={decidedOn} />
        <div>{decisionNumber}</div>
      </>
    ),
  },
  { field: 'effectiveOn', cell: ({ effectiveOn }) => <When value={effectiveOn} /> },
  {
    field: 'receivedOn',
    cell: ({ receivedOn, importId }) => (
      <Link href={`/uploads/${importId}`}>
        <When value={receivedOn} />
      </Link>
    ),
  },
  { field: 'term', cell: ({ dueOn, receivedOn }) => <Term dueOn={dueOn} receivedOn={receivedOn} /> },
];

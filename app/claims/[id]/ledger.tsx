import Box from '@mui/material/Box';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, Money, When } from '@/components/value';
import { type ClaimAnswer, isLate } from '@/domain/claim-answer';
import { type Day, formatDay } from '@/domain/time';

type Movement = ClaimAnswer['movements'][number];

/** An amount, above the date that it has of its own. */
function dated(amount: string | null, currency: string | null, when: Day | Date | null): ReactNode {
  return (
    <>
      <Money amount={amount} currency={currency} />
      {when && (
        <Typography variant="body2" sx={{ color: 'text.secondary' }}>
          <When value={when} />
        </Typography>
      )}
    </>
  );
}

function Notes(movement: Movement): ReactNode {
  const t = useTranslations('claims');
  const { refusedOn, reopenedOn } = movement;
  return (
    <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 0.5 }}>
      {refusedOn && <Tag>{t('refusedOn', { day: formatDay(refusedOn) })}</Tag>}
      {reopenedOn && <Tag tone="info">{t('reopenedOn', { day: formatDay(reopenedOn) })}</Tag>}
      {isLate(movement) && (
        <Tag tone="warning">
          <Code list="claimFlag" code="late" />
        </Tag>
      )}
    </Box>
  );
}

export function Ledger({ movements, children }: { movements: Movement[]; children: ReactNode }): ReactNode {
  const t = useTranslations('claims');
  return (
    <Panel title={t('ledger')} help={t('ledgerHelp')} actions={children} flush>
      <DataTable
        label={t('ledger')}
        rows={movements}
        empty={t('noMovements')}
        columns={[
          { field: 'date', cell: ({ date }) => <When value={date} /> },
          { field: 'reference', cell: ({ reference }) => reference },
          {
            field: 'reserveChange',
            align: 'right',
            cell: (row) => dated(row.reserveChange, row.currency, null),
          },
          {
            field: 'payment',
            align: 'right',
            cell: (row) => dated(row.payment, row.currency, row.paidAt ? new Date(row.paidAt) : null),
          },
          {
            field: 'expenseReserveChange',
            align: 'right',
            cell: (row) => dated(row.expenseReserveChange, row.expenseCurrency, row.expenseReserveOn),
          },
          {
            field: 'expensePayment',
            align: 'right',
            cell: (row) => dated(row.expensePayment, row.expenseCurrency, row.expensePaidOn),
          },
          { field: 'notes', label: t('notes'), cell: (row) => <Notes {...row} /> },
        ]}
      />
    </Panel>
  );
}

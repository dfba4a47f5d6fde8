import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Value } from '@/components/value';
import type { IncomeRow, IncomeTotal } from '@/domain/premium-income';

interface Props {
  written: 'domestic' | 'abroad';
  rows: IncomeRow[];
  totals: IncomeTotal[];
}

export function IncomeTable({ written, rows, totals }: Props): ReactNode {
  const t = useTranslations('premiumIncome');
  const stressed = (row: IncomeTotal, content: ReactNode): ReactNode =>
    totals.includes(row) ? <strong>{content}</strong> : content;
  return (
    <Panel title={t(written)} help={t(`${written}Help`)} flush>
      <DataTable<IncomeRow | IncomeTotal>
        label={t(written)}
        rows={rows.length > 0 ? [...rows, ...totals] : []}
        empty={t('empty')}
        columns={[
          {
            field: 'insurerName',
            cell: (row) =>
              stressed(row, 'insurerCode' in row ? `${row.insurerCode} · ${row.insurerName}` : t('total')),
          },
          { field: 'currency', cell: (row) => stressed(row, row.currency) },
          ...(['income', 'expense'] as const).map((side) => ({
            field: side,
            label: t(side),
            align: 'right' as const,
            cell: (row: IncomeTotal) =>
              stressed(row, <Value field={{ kind: { type: 'amount' } }} value={row[side]} />),
          })),
        ]}
      />
    </Panel>
  );
}

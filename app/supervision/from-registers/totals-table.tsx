import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, Money } from '@/components/value';
import type { Total } from '@/domain/from-registers/totals';

export function TotalsTable({ totals, isFiled }: { totals: Total[]; isFiled: boolean }): ReactNode {
  const t = useTranslations('fromRegisters');
  const sides = isFiled ? (['reported', 'registered', 'difference'] as const) : (['registered'] as const);
  return (
    <Panel title={t('totals')} help={t('totalsHelp')} flush>
      <DataTable
        label={t('totals')}
        rows={totals}
        empty={t('noTotals')}
        columns={[
          {
            field: 'measure',
            label: t('measure'),
            cell: ({ measure }) => <Code list="reconciledMeasure" code={measure} />,
          },
          ...sides.map((side) => ({
            field: side,
            label: t(side),
            align: 'right' as const,
            cell(total: Total) {
              const amount = <Money amount={total[side]} currency={total.currency} />;
              return side === 'difference' && total[side] !== '0.00' ? (
                <Tag tone="warning">{amount}</Tag>
              ) : (
                amount
              );
            },
          })),
        ]}
      />
    </Panel>
  );
}

import Box from '@mui/material/Box';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Money } from '@/components/value';
import type { AccidentYear, RunOff } from '@/domain/run-off/run-off';

/** The paid triangle, filled out by the projection, above the factor that leads to each column. */
export function Triangle({ currency, factors, accidentYears }: RunOff): ReactNode {
  const t = useTranslations('runOff');
  const locale = useLocale();
  const amount = ({ paid, projected }: AccidentYear, lag: number): ReactNode =>
    lag < paid.length ? (
      <Money amount={paid[lag] ?? null} currency={null} />
    ) : (
      <Box component="i" sx={{ color: 'primary.main' }}>
        <Money amount={projected[lag - paid.length] ?? null} currency={null} />
      </Box>
    );
  const movesAt = (lag: number): boolean =>
    accidentYears.some(({ paid, projected }) => {
      const sums = [...paid, ...projected];
      return sums[lag] !== sums[lag - 1];
    });
  // One old claim would otherwise add columns that only repeat the one before.
  const developing = factors.slice(0, factors.findLastIndex((_, index) => movesAt(index + 1)) + 1);
  const factor = (value: string | null | undefined): ReactNode =>
    value && <strong>{Number(value).toLocaleString(locale, { minimumFractionDigits: 4 })}</strong>;
  return (
    <Panel title={t('triangle', { currency })} help={t('triangleHelp')} flush>
      <DataTable<AccidentYear | 'factors'>
        label={t('triangle', { currency })}
        rows={[...accidentYears, 'factors']}
        empty={null}
        columns={[
          {
            field: 'year',
            label: t('accidentYear'),
            cell: (row) => (row === 'factors' ? <strong>{t('factor')}</strong> : row.year),
          },
          ...[null, ...developing].map((leadsHere, lag) => ({
            field: String(lag + 1),
            label: String(lag + 1),
            align: 'right' as const,
            cell: (row: AccidentYear | 'factors') =>
              row === 'factors' ? factor(leadsHere) : amount(row, lag),
          })),
        ]}
      />
    </Panel>
  );
}

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BarChart } from '@/components/bar-chart';
import { Panel } from '@/components/panel';
import { euroTotal, type IncomeRow } from '@/domain/premium-income';

export function IncomeChart({ rows }: { rows: IncomeRow[] }): ReactNode {
  const t = useTranslations('premiumIncome');
  if (rows.length === 0) return null;
  const codes = [...new Set(rows.map(({ insurerCode }) => insurerCode))].sort();
  const years = [...new Set(rows.map(({ year }) => year))].sort();
  const inEuro = (code: string, year: number): number =>
    Number(euroTotal(rows.filter((row) => row.insurerCode === code && row.year === year)).income);
  return (
    <Panel title={t('chart')} help={t('chartHelp')}>
      <BarChart
        sideBySide
        title={t('chart')}
        labels={codes}
        series={years.map((year) => ({
          label: String(year),
          values: codes.map((code) => inEuro(code, year)),
        }))}
      />
    </Panel>
  );
}

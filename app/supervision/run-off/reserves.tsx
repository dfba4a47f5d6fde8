import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { BarChart } from '@/components/bar-chart';
import { Figures } from '@/components/figures';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Money } from '@/components/value';
import type { AccidentYear, RunOff } from '@/domain/run-off/run-off';

const amounts = ['latest', 'ultimate', 'reserve', 'caseReserves', 'ibnr', 'difference'] as const;

/** The chain ladder beside what the insurer holds: in all, as a chart, and year by year. */
export function Reserves({ runOff }: { runOff: RunOff }): ReactNode {
  const t = useTranslations('runOff');
  const locale = useLocale();
  const { currency, accidentYears } = runOff;
  const stressed = (row: AccidentYear | RunOff, content: ReactNode): ReactNode =>
    row === runOff ? <strong>{content}</strong> : content;
  return (
    <>
      <Figures
        figures={(['latest', 'reserve', 'held', 'difference'] as const).map((name) => ({
          label: `${t(name)}, ${currency}`,
          value: Number(runOff[name]).toLocaleString(locale, { maximumFractionDigits: 0 }),
          needsAttention: name === 'difference' && runOff.difference.startsWith('-'),
        }))}
      />
      <Panel title={t('chart', { currency })}>
        <BarChart
          sideBySide
          title={t('chart', { currency })}
          labels={accidentYears.map(({ year }) => String(year))}
          series={(['reserve', 'held'] as const).map((name) => ({
            label: t(name),
            values: accidentYears.map((row) => Number(row[name])),
          }))}
        />
      </Panel>
      <Panel title={t('reserves', { currency })} help={t('reservesHelp')} flush>
        <DataTable<AccidentYear | RunOff>
          label={t('reserves', { currency })}
          rows={[...accidentYears, runOff]}
          empty={null}
          columns={[
            {
              field: 'year',
              label: t('accidentYear'),
              cell: (row) => stressed(row, 'year' in row ? row.year : t('total')),
            },
            ...amounts.map((name) => ({
              field: name,
              label: t(name),
              align: 'right' as const,
              cell: (row: AccidentYear | RunOff) =>
                stressed(row, <Money amount={row[name]} currency={null} />),
            })),
          ]}
        />
      </Panel>
    </>
  );
}

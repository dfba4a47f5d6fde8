import Box from '@mui/material/Box';
import { useFormatter, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { MISSING } from '@/domain/itemised/values';
import { type Figure, isShown, type MarketTable } from '@/domain/market/tables';
import { ALL } from '@/domain/market/withhold';
import type { Quarter } from '@/domain/quarters';
import { QuarterChart } from './quarter-chart';

const twoPlaces = { minimumFractionDigits: 2, maximumFractionDigits: 2 };

const formats = {
  contracts: {},
  premium: twoPlaces,
  frequency: { style: 'percent', ...twoPlaces },
  claim: twoPlaces,
} as const;

/** One measure, as a chart and as its table. */
export function MeasurePanel({
  measure,
  currency,
  rows,
  quarters,
}: MarketTable & { quarters: Quarter[] }): ReactNode {
  const t = useTranslations('market');
  const formatter = useFormatter();
  const wording = useWording();
  const title = t(measure, { currency });
  const format = formats[measure];
  const charted = rows.filter(({ category }) => category !== MISSING);
  const labelOf = (category: string): string =>
    category === ALL
      ? t('all')
      : category === MISSING
        ? t('unknown')
        : wording.code('vehicleCategory', category);
  const stressed = (category: string, content: ReactNode): ReactNode =>
    category === ALL && content ? <strong>{content}</strong> : content;
  const shown = (figure: Figure = null): ReactNode =>
    figure === 'withheld' ? (
      <Box component="span" sx={{ color: 'text.secondary', fontWeight: 400 }}>
        {t('withheld')}
      </Box>
    ) : figure === null ? null : (
      formatter.number(figure, format)
    );

  return (
    <Panel
      flush
      title={title}
      help={`${t(`${measure}Help`)} ${currency && t(currency === 'EUR' ? 'inEuro' : 'apart')}`}
    >
      {charted.length > 0 && (
        <QuarterChart
          title={title}
          quarters={quarters}
          format={format}
          lines={charted.map(({ category, figures }) => ({
            category,
            label: labelOf(category),
            values: figures.map((figure) => (isShown(figure) ? figure : null)),
          }))}
        />
      )}
      <DataTable
        label={title}
        rows={rows}
        empty={t('nothing')}
        columns={[
          { field: 'marketCategory', cell: ({ category }) => stressed(category, labelOf(category)) },
          ...quarters.map((quarter, index) => ({
            field: quarter,
            label: quarter,
            align: 'right' as const,
            cell: ({ category, figures }: MarketTable['rows'][number]) =>
              stressed(category, shown(figures[index])),
          })),
        ]}
      />
    </Panel>
  );
}

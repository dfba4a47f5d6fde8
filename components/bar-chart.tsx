'use client';

import Box from '@mui/material/Box';
import { lighten, useTheme } from '@mui/material/styles';
import { BarChart as Bars } from '@mui/x-charts/BarChart';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  labels: string[];
  series: { label: string; values: number[]; isBad?: boolean; isNeutral?: boolean }[];
  /** For series that do not add up, such as years. The later a series, the darker. */
  sideBySide?: boolean;
  /** For many labels, or long ones. */
  horizontal?: boolean;
}

/** Bars, stacked by default. A screen reader gets the figures as text. */
export function BarChart({ title, labels, series, sideBySide, horizontal }: Props): ReactNode {
  const { palette } = useTheme();
  const locale = useLocale();
  const valueFormatter = (value: number | null): string => value?.toLocaleString(locale) ?? '';
  const valueAxis = {
    tickMinStep: 1,
    valueFormatter: (value: number) =>
      value.toLocaleString(locale, { notation: 'compact', maximumSignificantDigits: 3 }),
  };
  const figures = labels.map(
    (label, index) => `${label}: ${series.map((one) => `${one.label} ${one.values[index]}`).join(', ')}`,
  );
  return (
    <Box role="img" aria-label={`${title}. ${figures.join('; ')}`}>
      <Bars
        height={horizontal ? 60 + 36 * labels.length : 220}
        skipAnimation
        disableKeyboardNavigation
        layout={horizontal ? 'horizontal' : 'vertical'}
        grid={{ horizontal: !horizontal, vertical: horizontal }}
        xAxis={[horizontal ? valueAxis : { data: labels, tickLabelMinGap: 12 }]}
        yAxis={[horizontal ? { data: labels, width: 130 } : { ...valueAxis, width: 72 }]}
        series={series.map(({ label, values, isBad, isNeutral }, index) => ({
          label,
          data: values,
          valueFormatter,
          stack: sideBySide ? undefined : 'all',
          color: lighten(
            isNeutral ? palette.grey[500] : palette[isBad ? 'error' : 'primary'].main,
            sideBySide ? 1 - (index + 1) / series.length : 0,
          ),
        }))}
      />
    </Box>
  );
}

'use client';

import Box from '@mui/material/Box';
import { useTheme } from '@mui/material/styles';
import { LineChart } from '@mui/x-charts/LineChart';
import { useLocale } from 'next-intl';
import type { ReactNode } from 'react';
import { marketCategories } from '@/domain/market/figures';
import type { Quarter } from '@/domain/quarters';

interface Props {
  title: string;
  quarters: Quarter[];
  format: Intl.NumberFormatOptions;
  lines: { category: string; label: string; values: (number | null)[] }[];
}

/** In the order of the categories, so that each keeps its colour from chart to chart. */
const COLOURS = ['#3d9bd6', '#e08a00', '#b5529b', '#1b9470', '#c8442a', '#8a7a1c', '#6f5bc4', '#7a5642'];

/** A line for each category, and a heavy one for their total. A screen reader has the table below it. */
export function QuarterChart({ title, quarters, format, lines }: Props): ReactNode {
  const { palette } = useTheme();
  const locale = useLocale();
  const onAxis = (value: number): string =>
    value.toLocaleString(locale, { style: format.style, notation: 'compact', maximumSignificantDigits: 3 });
  return (
    <Box role="img" aria-label={title} sx={{ px: 1, '& path[data-series="all"]': { strokeWidth: 3.5 } }}>
      <LineChart
        height={260}
        skipAnimation
        disableKeyboardNavigation
        grid={{ horizontal: true }}
        xAxis={[{ scaleType: 'band', data: quarters }]}
        yAxis={[{ min: 0, width: 72, valueFormatter: onAxis }]}
        series={lines.map(({ category, label, values }) => ({
          id: category,
          label,
          data: values,
          curve: 'linear',
          showMark: true,
          shape: 'circle',
          color: COLOURS[marketCategories.indexOf(category)] ?? palette.primary.dark,
          valueFormatter: (value: number | null) => value?.toLocaleString(locale, format) ?? null,
        }))}
      />
    </Box>
  );
}

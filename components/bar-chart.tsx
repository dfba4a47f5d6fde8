'use client';

import Box from '@mui/material/Box';
import { useTheme } from '@mui/material/styles';
import { BarChart as Bars } from '@mui/x-charts/BarChart';
import type { ReactNode } from 'react';

interface Props {
  title: string;
  labels: string[];
  series: { label: string; values: number[]; isBad?: boolean }[];
}

/** Stacked counts. A screen reader gets the figures as text. */
export function BarChart({ title, labels, series }: Props): ReactNode {
  const { palette } = useTheme();
  const figures = labels.map(
    (label, index) => `${label}: ${series.map((one) => `${one.label} ${one.values[index]}`).join(', ')}`,
  );
  return (
    <Box role="img" aria-label={`${title}. ${figures.join('; ')}`}>
      <Bars
        height={220}
        skipAnimation
        disableKeyboardNavigation
        grid={{ horizontal: true }}
        xAxis={[{ data: labels }]}
        yAxis={[{ tickMinStep: 1 }]}
        series={series.map(({ label, values, isBad }) => ({
          label,
          data: values,
          stack: 'all',
          color: palette[isBad ? 'error' : 'primary'].main,
        }))}
      />
    </Box>
  );
}

'use client';

import dynamic from 'next/dynamic';
import type { ConfirmButton as Confirm } from '@/components/form/confirm-button';

// A page loads every script that it might draw, and the public shares this one with staff.
export const Search = dynamic(async () => (await import('./search')).Search);
export const BarChart = dynamic(async () => (await import('@/components/bar-chart')).BarChart);
export const ConfirmButton = dynamic(
  async () => (await import('@/components/form/confirm-button')).ConfirmButton,
  {
    ssr: false,
  },
) as typeof Confirm;

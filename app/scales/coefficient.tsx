import { useFormatter } from 'next-intl';
import type { ReactNode } from 'react';

export function Coefficient({ value }: { value: string }): ReactNode {
  return useFormatter().number(Number(value), { minimumFractionDigits: 2 });
}

import type { ReactNode } from 'react';
import { Status } from '@/components/value';
import type { ScaleStatus } from '@/services/scales/read-scales';

export function StatusTag({ status }: { status: ScaleStatus }): ReactNode {
  return (
    <Status
      list="scaleStatus"
      code={status}
      tones={{ 'in-force': 'good', upcoming: 'info', waiting: 'warning', returned: 'bad' }}
    />
  );
}

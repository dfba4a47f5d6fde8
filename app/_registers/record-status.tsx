import type { ReactNode } from 'react';
import { Status } from '@/components/value';

export function RecordStatus({ status }: { status: 'current' | 'upcoming' | 'ended' }): ReactNode {
  return <Status list="recordStatus" code={status} tones={{ current: 'good', upcoming: 'info' }} />;
}

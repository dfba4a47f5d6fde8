import type { ReactNode } from 'react';
import { Status } from '@/components/value';
import type { carrierStatuses } from '@/domain/carriers';

export function CarrierStatus({ status }: { status: (typeof carrierStatuses)[number] }): ReactNode {
  return (
    <Status list="carrierStatus" code={status} tones={{ valid: 'good', upcoming: 'info', expired: 'bad' }} />
  );
}

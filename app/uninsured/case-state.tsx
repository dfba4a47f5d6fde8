import type { ReactNode } from 'react';
import { Status } from '@/components/value';
import type { QueueState } from '@/domain/uninsured';

export function CaseState({ state }: { state: QueueState }): ReactNode {
  return (
    <Status
      list="caseState"
      code={state}
      tones={{
        requested: 'info',
        notified: 'info',
        due: 'warning',
        held: 'warning',
        deregistered: 'bad',
        restored: 'good',
      }}
    />
  );
}

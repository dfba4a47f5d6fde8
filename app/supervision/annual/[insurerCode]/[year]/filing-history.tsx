import type { ReactNode } from 'react';
import { Timeline } from '@/components/timeline';
import { filingSchema } from '@/domain/annual-tables/filing';
import type { TimelineEntry } from '@/domain/history';
import { useCellLabel } from './annual-table';

export function FilingHistory({ year, history }: { year: number; history: TimelineEntry[] }): ReactNode {
  return <Timeline entries={history} fields={filingSchema(year).shape} labelOf={useCellLabel(year)} />;
}

import type { ReactNode } from 'react';
import { Status } from '@/components/value';
import { type AnnualTable, annualTables } from '@/domain/annual-tables/rows';

const tones = { filed: 'good', partial: 'warning', missing: 'bad' } as const;

export function FilingState({
  tables,
  isExpected,
}: {
  tables: AnnualTable[];
  isExpected: boolean;
}): ReactNode {
  const unfiled = isExpected ? 'missing' : 'unexpected';
  const state = tables.length === annualTables.length ? 'filed' : tables.length > 0 ? 'partial' : unfiled;
  return <Status list="annualState" code={state} tones={tones} />;
}

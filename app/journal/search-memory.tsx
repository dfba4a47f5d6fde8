'use client';

import { createContext, type ReactNode, use, useState } from 'react';
import type { z } from 'zod';
import type { journalFilters } from '@/domain/journal';
import type { Turn } from '@/domain/listing';
import type { Outcome } from '@/domain/refusal';
import type { EntryPage } from '@/services/journal/list-entries';
import type { PersonReport } from '@/services/journal/report-person';
import { listEntriesAction } from './actions';

export type TypedFilters = z.input<typeof journalFilters>;

export interface Search {
  filters: TypedFilters;
  page: EntryPage;
}

interface Memory {
  list?: Search;
  report?: PersonReport;
  /** The entries behind one row of the report. */
  behind?: Search;
}

type Remembered = [Memory, remember: (changes: Memory) => void];

const MemoryContext = createContext<Remembered>([{}, () => undefined]);

/** Searches are personal and cannot live in the address, so they are held here while an entry is open. */
export function SearchMemory({ children }: { children: ReactNode }): ReactNode {
  const [memory, setMemory] = useState<Memory>({});
  const remember = (changes: Memory): void => setMemory((before) => ({ ...before, ...changes }));
  return <MemoryContext value={[memory, remember]}>{children}</MemoryContext>;
}

export function useSearchMemory(): Remembered {
  return use(MemoryContext);
}

export async function search(filters: TypedFilters, turn?: Turn): Promise<Outcome<Search>> {
  const outcome = await listEntriesAction({ ...filters, ...turn }).catch((): Outcome<EntryPage> => ({
    ok: false,
    problem: { code: 'no-answer' },
    fields: [],
  }));
  return outcome.ok ? { ok: true, value: { filters, page: outcome.value } } : outcome;
}

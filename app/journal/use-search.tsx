import Alert from '@mui/material/Alert';
import { type ReactNode, useState } from 'react';
import { useWording } from '@/components/wording';
import type { Turn } from '@/domain/listing';
import type { Problem } from '@/domain/refusal';
import { type Search, search, type TypedFilters } from './search-memory';

interface Searcher {
  find(filters: TypedFilters, turn?: Turn): void;
  /** Says why the last search failed, if it did. */
  alert: ReactNode;
}

/** A search that starts from a button, where no form is there to show a failure. */
export function useSearch(onFound: (found: Search) => void): Searcher {
  const wording = useWording();
  const [problem, setProblem] = useState<Problem>();
  return {
    find(filters, turn) {
      void search(filters, turn).then((outcome) => {
        setProblem(outcome.ok ? undefined : outcome.problem);
        if (outcome.ok) onFound(outcome.value);
      });
    },
    alert: problem && <Alert severity="error">{wording.problem(problem)}</Alert>,
  };
}

import type { ReactNode } from 'react';
import { SearchMemory } from './search-memory';

export default function JournalLayout({ children }: { children: ReactNode }): ReactNode {
  return <SearchMemory>{children}</SearchMemory>;
}

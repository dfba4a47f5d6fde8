import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

const columns = 'repeat(auto-fill, minmax(min(100%, 18rem), 1fr))';

/** Inputs in a grid that folds to one column. */
export function InputGrid({ children }: { children: ReactNode }): ReactNode {
  return <Box sx={{ display: 'grid', gap: 2.5, pt: 0.5, gridTemplateColumns: columns }}>{children}</Box>;
}

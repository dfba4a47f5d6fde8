import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

export default function InjuredLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gap: 2.5, gridTemplateColumns: 'minmax(0, 1fr)', maxWidth: '48rem' }}>
      {children}
    </Box>
  );
}

import Box from '@mui/material/Box';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

interface Props {
  title?: ReactNode;
  help?: ReactNode;
  actions?: ReactNode;
  /** For a table, which runs to the edges. */
  flush?: boolean;
  children: ReactNode;
}

/** A titled part of a page. */
export function Panel({ title, help, actions, flush, children }: Props): ReactNode {
  return (
    <Paper component="section" sx={{ minWidth: 0, overflow: 'hidden' }}>
      {title && (
        <Box sx={{ px: 2, pt: 2, pb: flush ? 1.5 : 0 }}>
          <Box
            sx={{
              display: 'flex',
              flexWrap: 'wrap',
              gap: 1,
              justifyContent: 'space-between',
              alignItems: 'center',
            }}
          >
            <Typography variant="h2">{title}</Typography>
            {actions}
          </Box>
          {help && (
            <Typography variant="body2" sx={{ color: 'text.secondary', mt: actions ? 0.75 : 0 }}>
              {help}
            </Typography>
          )}
        </Box>
      )}
      <Box sx={{ p: flush ? 0 : 2 }}>{children}</Box>
    </Paper>
  );
}

/** Panels side by side, or one under another on a narrow screen. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return (
    <Box
      sx={{
        display: 'grid',
        gap: 2.5,
        gridTemplateColumns: 'repeat(auto-fit, minmax(min(100%, 26rem), 1fr))',
      }}
    >
      {children}
    </Box>
  );
}

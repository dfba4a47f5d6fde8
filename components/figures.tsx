import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Paper from '@mui/material/Paper';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

export interface Figure {
  label: string;
  value: ReactNode;
  href?: string;
  needsAttention?: boolean;
}

/** A row of headline figures, each leading to what it counts. */
export function Figures({ figures }: { figures: Figure[] }): ReactNode {
  return (
    <Box sx={{ display: 'grid', gap: 2, gridTemplateColumns: 'repeat(auto-fit, minmax(11rem, 1fr))' }}>
      {figures.map(({ label, value, href, needsAttention }) => (
        <Paper key={label} sx={{ p: 2 }}>
          <Typography
            sx={{
              fontSize: '1.75rem',
              fontWeight: 700,
              lineHeight: 1.2,
              color: needsAttention ? 'warning.main' : undefined,
            }}
          >
            {value}
          </Typography>
          {href ? <Link href={href}>{label}</Link> : label}
        </Paper>
      ))}
    </Box>
  );
}

import Box from '@mui/material/Box';
import type { ReactNode } from 'react';

const tones = {
  good: { color: '#14532d', bgcolor: '#dcf2e3' },
  warning: { color: '#6b3a00', bgcolor: '#fdeccb' },
  bad: { color: '#8c1d18', bgcolor: '#fbe2e0' },
  info: { color: '#0d2f52', bgcolor: '#dfeaf7' },
  neutral: { color: '#37414b', bgcolor: '#e8ebee' },
};

export type Tone = keyof typeof tones;

/** A status is always a word and a colour. */
export function Tag({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  const shape = { display: 'inline-block', px: 1, borderRadius: 1, fontSize: '0.875rem', fontWeight: 600 };
  return (
    <Box component="span" sx={{ ...shape, ...tones[tone], whiteSpace: 'nowrap' }}>
      {children}
    </Box>
  );
}

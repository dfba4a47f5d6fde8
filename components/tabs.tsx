import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import type { ReactNode } from 'react';

interface Props {
  label: string;
  tabs: { href: string; label: ReactNode; isCurrent: boolean }[];
}

/** A choice between views of one page, each with an address of its own. */
export function Tabs({ label, tabs }: Props): ReactNode {
  return (
    <Box component="nav" aria-label={label} sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
      {tabs.map(({ href, label: text, isCurrent }) => (
        <Button
          key={href}
          href={href}
          size="small"
          variant={isCurrent ? 'contained' : 'outlined'}
          aria-current={isCurrent || undefined}
          sx={{ borderRadius: 4, px: 1.5 }}
        >
          {text}
        </Button>
      ))}
    </Box>
  );
}

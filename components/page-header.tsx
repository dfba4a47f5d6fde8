import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import type { ReactNode } from 'react';

interface Props {
  title: ReactNode;
  intro?: ReactNode;
  back?: { href: string; label: string };
  /** Status tags, beside the title. */
  tags?: ReactNode;
  /** The page's buttons. */
  children?: ReactNode;
}

const row = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 };

export function PageHeader({ title, intro, back, tags, children }: Props): ReactNode {
  return (
    <Box>
      {back && (
        <Link href={back.href} sx={{ display: 'inline-block', mb: 1, displayPrint: 'none' }}>
          ← {back.label}
        </Link>
      )}
      <Box sx={{ ...row, justifyContent: 'space-between', gap: 2 }}>
        <Box sx={{ ...row, gap: 1.5 }}>
          <Typography variant="h1" sx={{ overflowWrap: 'anywhere' }}>
            {title}
          </Typography>
          {tags}
        </Box>
        {children && <Box sx={row}>{children}</Box>}
      </Box>
      {intro && <Typography sx={{ mt: 1, maxWidth: '80ch', color: 'text.secondary' }}>{intro}</Typography>}
    </Box>
  );
}

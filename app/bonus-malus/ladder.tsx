import Box from '@mui/material/Box';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Coefficient } from '../scales/coefficient';

interface Props {
  classes: { name: string; coefficient: string }[];
  current: string | null;
}

function shadeOf(coefficient: number): string {
  return coefficient < 1 ? '#dcf2e3' : coefficient > 1 ? '#fdeccb' : '#e8ebee';
}

/** The whole scale from the best class to the worst, with one of them marked. */
export function Ladder({ classes, current }: Props): ReactNode {
  const t = useTranslations('fields');
  const ordered = [...classes].sort((a, b) => Number(a.coefficient) - Number(b.coefficient));
  return (
    <Box
      component="ol"
      aria-label={t('classes')}
      sx={{
        display: 'grid',
        gridTemplateColumns: { xs: 'repeat(5, 1fr)', sm: 'repeat(auto-fit, minmax(2rem, 1fr))' },
        gap: 0.5,
        listStyle: 'none',
        p: 0,
        mt: 2,
        mb: 0,
      }}
    >
      {ordered.map(({ name, coefficient }) => (
        <Box
          component="li"
          key={name}
          aria-current={name === current || undefined}
          sx={{
            py: 0.75,
            borderRadius: 1,
            textAlign: 'center',
            overflowWrap: 'anywhere',
            bgcolor: shadeOf(Number(coefficient)),
            '&[aria-current]': { bgcolor: 'primary.main', color: 'primary.contrastText' },
          }}
        >
          <Box sx={{ fontWeight: 700 }}>{name}</Box>
          <Box sx={{ fontSize: '0.8125rem' }}>
            <Coefficient value={coefficient} />
          </Box>
        </Box>
      ))}
    </Box>
  );
}

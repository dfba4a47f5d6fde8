import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { hrefWith, type Query } from './query';

/** For a register too large to count, which is read from its latest record back. */
export function CursorPager({ query, next }: { query: Query; next: string | null }): ReactNode {
  const t = useTranslations('list');
  const { cursor, ...filters } = query;
  if (!cursor && !next) return null;
  return (
    <Box
      component="nav"
      aria-label={t('pages')}
      sx={{ display: 'flex', justifyContent: 'end', p: 1, borderTop: 1, borderColor: 'divider' }}
    >
      {cursor && <Button href={hrefWith(filters, {})}>← {t('latest')}</Button>}
      {next && <Button href={hrefWith(filters, { cursor: next })}>{t('next')} →</Button>}
    </Box>
  );
}

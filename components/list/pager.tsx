import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { type Page, PAGE_SIZE, type Turn } from '@/domain/listing';

interface Props {
  page: Omit<Page<unknown>, 'items'>;
  /** A link, or a click for a list whose filters are personal and so are not in the address. */
  goTo(turn: Turn): { href: string } | { onClick(): void };
  children?: ReactNode;
}

export function Pager({ page: { page, total, totalIsExact, bookmarks }, goTo, children }: Props): ReactNode {
  const t = useTranslations('list');
  if (total === 0) return null;
  const previous = Math.min(page - 1, Math.ceil(total / PAGE_SIZE));
  const hasNext = total > page * PAGE_SIZE || !totalIsExact;
  const row = { display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 };
  return (
    <Box sx={{ ...row, px: 2, py: 1, minHeight: 48, borderTop: 1, borderColor: 'divider' }}>
      <Typography variant="body2" sx={{ color: 'text.secondary', mr: 1 }}>
        {t(totalIsExact ? 'total' : 'totalAtLeast', { total })}
      </Typography>
      {children}
      {(hasNext || page > 1) && (
        <Box component="nav" aria-label={t('pages')} sx={{ ...row, ml: 'auto' }}>
          {page > 1 && (
            <Button {...goTo({ page: previous, bookmark: previous > 1 ? bookmarks?.previous : undefined })}>
              ← {t('previous')}
            </Button>
          )}
          <Typography variant="body2">{t('page', { page })}</Typography>
          {hasNext && <Button {...goTo({ page: page + 1, bookmark: bookmarks?.next })}>{t('next')} →</Button>}
        </Box>
      )}
    </Box>
  );
}

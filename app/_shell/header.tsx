import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Actor } from '@/domain/permissions';
import { AccountLinks } from './account-links';
import { switchLanguage } from './actions';

export function Header({ actor, isDemo }: { actor: Actor; isDemo: boolean }): ReactNode {
  const t = useTranslations('shell');
  const [language, name] = useLocale() === 'bg' ? ['en', 'English'] : ['bg', 'Български'];
  const width = actor.kind === 'public' ? { maxWidth: 1200, mx: 'auto' } : {};
  return (
    <Box
      component="header"
      sx={{
        bgcolor: 'primary.dark',
        color: '#fff',
        '@media print': { background: 'none', color: 'inherit', '& > div': { px: 0, textAlign: 'start' } },
      }}
    >
      <Link
        component="a"
        href="#content"
        color="inherit"
        sx={{
          position: 'absolute',
          left: -999,
          displayPrint: 'none',
          '&:focus': { position: 'static', m: 2 },
        }}
      >
        {t('skip')}
      </Link>
      <Box
        sx={{
          display: 'flex',
          flexWrap: 'wrap',
          alignItems: 'center',
          columnGap: 1,
          px: { xs: 2, md: 3 },
          py: 1,
          ...width,
        }}
      >
        <Link
          href="/"
          color="inherit"
          underline="none"
          sx={{ mr: 'auto', fontSize: '1.25rem', fontWeight: 700 }}
        >
          {t('name')}
          <Box
            component="span"
            sx={{ display: { xs: 'none', sm: 'inline' }, ml: 1.5, fontSize: '1rem', fontWeight: 400 }}
          >
            {t('tagline')}
          </Box>
        </Link>
        <form action={switchLanguage}>
          <Button type="submit" name="language" value={language} lang={language} color="inherit">
            {name}
          </Button>
        </form>
        <AccountLinks actor={actor} />
      </Box>
      {isDemo && (
        <Box
          sx={{
            bgcolor: '#fdeccb',
            color: '#6b3a00',
            px: 2,
            py: 0.25,
            fontSize: '0.875rem',
            textAlign: 'center',
          }}
        >
          {t('demo')}
        </Box>
      )}
    </Box>
  );
}

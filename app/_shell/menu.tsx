'use client';

import Box from '@mui/material/Box';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { usePathname } from 'next/navigation';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { MenuGroup } from './menu-group';
import type { NavigationGroup } from './navigation';

const NO_SCRIPTS = '@media (scripting: none)';

/** A menu of more links shows only the group that the page is in. */
const FITS_A_SCREEN = 18;

const linkStyle = {
  display: 'block',
  py: 0.625,
  borderRadius: 1,
  color: 'text.primary',
  '&:hover': { bgcolor: 'action.hover' },
  '&[aria-current]': { bgcolor: '#dfeaf7', color: 'primary.dark', fontWeight: 700 },
};

/** A column for staff and a bar for the public. On a phone both fold behind a button, if a script can work it. */
export function Menu({ groups, isBar }: { groups: NavigationGroup[]; isBar: boolean }): ReactNode {
  const t = useTranslations();
  const path = usePathname();
  const [openAt, setOpenAt] = useState<string>();
  const isOpen = openAt === path;
  const hrefs = groups.flatMap(({ links }) => links.map(({ href }) => href));
  const current = hrefs
    .filter((href) => `${path}/`.startsWith(`${href}/`) || href === path)
    .sort()
    .at(-1);
  const wide = isBar ? 'flex' : 'block';

  const linkTo = ({ text, href }: NavigationGroup['links'][number]): ReactNode => (
    <Link
      key={href}
      href={href}
      underline="none"
      aria-current={href === current ? 'page' : undefined}
      sx={{ ...linkStyle, px: { xs: 1.5, md: isBar ? 1 : 1.5 } }}
    >
      {text}
    </Link>
  );

  return (
    <Box
      component="nav"
      aria-label={t('shell.menu')}
      sx={{
        bgcolor: 'background.paper',
        flex: 'none',
        width: { md: isBar ? 'auto' : 248 },
        boxShadow: '0 0 0 1px #d9dee4',
      }}
    >
      <Button
        aria-expanded={isOpen}
        onClick={() => setOpenAt(isOpen ? undefined : path)}
        sx={{ display: { md: 'none' }, m: 0.5, px: 1.5, [NO_SCRIPTS]: { display: 'none' } }}
      >
        <span aria-hidden>☰&nbsp;</span>
        {t('shell.menu')}
      </Button>
      <Box
        sx={{
          display: { xs: isOpen ? 'block' : 'none', md: wide },
          flexWrap: 'wrap',
          fontSize: { md: isBar ? '0.875rem' : undefined },
          px: { xs: 1.5, md: isBar ? 2 : 1.5 },
          py: isBar ? 0.75 : 2,
          maxWidth: 1200,
          mx: 'auto',
          [NO_SCRIPTS]: { display: wide },
        }}
      >
        {groups.map(({ title, links }) =>
          title && !isBar ? (
            <MenuGroup
              key={title}
              title={title}
              isOpen={hrefs.length <= FITS_A_SCREEN || links.some(({ href }) => href === current)}
            >
              {links.map(linkTo)}
            </MenuGroup>
          ) : (
            links.map(linkTo)
          ),
        )}
      </Box>
    </Box>
  );
}

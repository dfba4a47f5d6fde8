import '@fontsource-variable/sofia-sans/index.css';
import Box from '@mui/material/Box';
import { AppRouterCacheProvider } from '@mui/material-nextjs/v16-appRouter';
import type { Metadata } from 'next';
import { headers } from 'next/headers';
import { NextIntlClientProvider } from 'next-intl';
import { getLocale, getMessages, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Theme } from '@/components/theme';
import { holdsInventedData } from '@/services/installation';
import { forVisitors } from '@/messages/for-visitors';
import { screenCaller } from './_lib/caller';
import { Header } from './_shell/header';
import { Menu } from './_shell/menu';
import { navigationFor } from './_shell/navigation';

export async function generateMetadata(): Promise<Metadata> {
  const name = (await getTranslations('shell'))('name');
  return { title: { default: name, template: `%s · ${name}` } };
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const nonce = (await headers()).get('x-nonce') ?? undefined;
  const { actor } = await screenCaller();
  const isPublic = actor.kind === 'public';
  const messages = await getMessages();
  return (
    <html lang={await getLocale()}>
      <body>
        <AppRouterCacheProvider options={{ key: 'css', nonce }}>
          <NextIntlClientProvider messages={isPublic ? forVisitors(messages) : messages}>
            <Theme>
              <Box
                sx={{ display: 'flex', displayPrint: 'block', flexDirection: 'column', minHeight: '100vh' }}
              >
                <Header actor={actor} isDemo={await holdsInventedData()} />
                <Box
                  sx={{
                    display: 'flex',
                    displayPrint: 'block',
                    flex: 1,
                    flexDirection: { xs: 'column', md: isPublic ? 'column' : 'row' },
                  }}
                >
                  <Menu groups={navigationFor(actor, messages.nav)} isBar={isPublic} />
                  <Box
                    component="main"
                    id="content"
                    sx={{
                      display: 'grid',
                      gridTemplateColumns: 'minmax(0, 1fr)',
                      alignContent: 'start',
                      gap: 2.5,
                      p: { xs: 2, md: 3 },
                      width: '100%',
                      minWidth: 0,
                      maxWidth: isPublic ? 1200 : 1400,
                      mx: isPublic ? 'auto' : 0,
                    }}
                  >
                    {children}
                  </Box>
                </Box>
              </Box>
            </Theme>
          </NextIntlClientProvider>
        </AppRouterCacheProvider>
      </body>
    </html>
  );
}

'use client';

import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';

async function leave(): Promise<void> {
  // Every page has the header, and few visits end here.
  const { signOut } = await import('next-auth/react');
  await signOut({ redirect: false });
  // A full load, so that no page seen while signed in stays in the router's memory.
  window.location.assign('/sign-in');
}

export function SignOutButton(): ReactNode {
  const t = useTranslations('shell');
  return (
    <Button color="inherit" onClick={() => void leave()}>
      {t('signOut')}
    </Button>
  );
}

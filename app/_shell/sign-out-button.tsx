'use client';

import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { useIsLive } from '@/components/use-is-live';
import { postToAuth } from '../_accounts/post-to-auth';

export function SignOutButton(): ReactNode {
  const t = useTranslations('shell');
  const [hasFailed, setFailed] = useState(false);
  const isLive = useIsLive();

  async function leave(): Promise<void> {
    const outcome = await postToAuth('signout').catch(() => undefined);
    // A full load, so that no page seen while signed in stays in the router's memory.
    if (outcome?.ok) window.location.assign('/sign-in');
    else setFailed(true);
  }

  return (
    <>
      {hasFailed && <strong role="alert">{t('signOutFailed')}</strong>}
      <Button
        color="inherit"
        disabled={!isLive}
        sx={{ '&:disabled': { color: 'inherit', opacity: 0.7 } }}
        onClick={() => void leave()}
      >
        {t('signOut')}
      </Button>
    </>
  );
}

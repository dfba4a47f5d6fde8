import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Code } from '@/components/value';
import type { Actor } from '@/domain/permissions';
import { SignOutButton } from './sign-out-button';

export function AccountLinks({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations('shell');
  if (actor.kind === 'public') {
    return (
      <Button color="inherit" href="/sign-in">
        {t('signIn')}
      </Button>
    );
  }
  return (
    <>
      <Button color="inherit" href="/account" sx={{ overflowWrap: 'anywhere' }}>
        {actor.name} · <Code list="role" code={actor.role} />
      </Button>
      <SignOutButton />
    </>
  );
}

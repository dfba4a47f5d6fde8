import Button from '@mui/material/Button';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { Actor } from '@/domain/permissions';

export function AccountLinks({ actor }: { actor: Actor }): ReactNode {
  const t = useTranslations('shell');
  return (
    <Button color="inherit" href={actor.kind === 'public' ? '/sign-in' : '/account'}>
      {actor.kind === 'public' ? t('signIn') : actor.name}
    </Button>
  );
}

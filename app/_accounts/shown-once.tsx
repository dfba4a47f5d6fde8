'use client';

import Button from '@mui/material/Button';
import Dialog from '@mui/material/Dialog';
import DialogContent from '@mui/material/DialogContent';
import DialogTitle from '@mui/material/DialogTitle';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import { createContext, type ReactNode, use, useState } from 'react';
import { Secret } from './secret';

interface Shown {
  title: string;
  help: string;
  value: string;
}

const Show = createContext<(shown: Shown) => void>(() => undefined);

export function useShowOnce(): (shown: Shown) => void {
  return use(Show);
}

/** Holds the dialog for a new secret. It wraps the page, since the row that asked may leave the list on refresh. */
export function ShownOnce({ children }: { children: ReactNode }): ReactNode {
  const t = useTranslations('form');
  const [shown, show] = useState<Shown>();
  return (
    <Show value={show}>
      {children}
      {shown && (
        <Dialog open fullWidth slotProps={{ paper: { elevation: 0 } }}>
          <DialogTitle variant="h2">{shown.title}</DialogTitle>
          <DialogContent>
            <Typography>{shown.help}</Typography>
            <Secret value={shown.value} />
            <Button variant="contained" onClick={() => show(undefined)}>
              {t('close')}
            </Button>
          </DialogContent>
        </Dialog>
      )}
    </Show>
  );
}

'use client';

import Button from '@mui/material/Button';
import dynamic from 'next/dynamic';
import { useTranslations } from 'next-intl';
import type { ComponentProps, ReactNode } from 'react';

/** A page loads every script that it might draw. This one is for staff, on pages that the public shares. */
const EndDialog = dynamic(async () => (await import('./end-dialog')).EndDialog, { ssr: false });

export function RecordButtons({
  path,
  ...record
}: ComponentProps<typeof EndDialog> & { path: string }): ReactNode {
  const t = useTranslations('record');
  return (
    <>
      <EndDialog {...record} />
      <Button variant="contained" href={`${path}/${record.id}/edit`}>
        {t('edit')}
      </Button>
    </>
  );
}

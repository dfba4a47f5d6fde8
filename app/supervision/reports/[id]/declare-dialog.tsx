'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { gapSchema } from '@/domain/itemised/calls';
import { declareIncompleteAction } from '../actions';

export function DeclareDialog({ id }: { id: string }): ReactNode {
  const t = useTranslations('itemised');
  return (
    <FormDialog
      label={t('declare')}
      help={t('declareHelp')}
      schema={gapSchema}
      submit={(values) => declareIncompleteAction({ ...values, id })}
    />
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { dayOffSchema } from '@/domain/settings';
import { addDayOffAction } from './actions';

export function AddDayOff(): ReactNode {
  const t = useTranslations('daysOff');
  return (
    <FormDialog
      label={t('add')}
      button={{ variant: 'contained' }}
      schema={dayOffSchema}
      submit={addDayOffAction}
    />
  );
}

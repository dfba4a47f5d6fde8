'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { returnSchema } from '@/domain/imports';
import { record } from '@/domain/record';
import { type Day, formatDay } from '@/domain/time';
import { approveScaleAction, returnScaleAction } from '../actions';

export function ReviewButtons({ id, validFrom }: { id: string; validFrom: Day }): ReactNode {
  const t = useTranslations('scales');
  return (
    <>
      <FormDialog
        label={t('return')}
        schema={returnSchema}
        submit={(values) => returnScaleAction({ id, values })}
      />
      <FormDialog
        label={t('approve')}
        help={t('approveHelp', { day: formatDay(validFrom) })}
        button={{ variant: 'contained' }}
        schema={record({})}
        submit={() => approveScaleAction({ id })}
      />
    </>
  );
}

'use client';

import Divider from '@mui/material/Divider';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Inputs } from '@/components/form/inputs';
import { movementForm } from '@/domain/claims';
import type { Day } from '@/domain/time';
import { addMovementAction } from '../actions';

interface Props {
  id: string;
  /** Offered as the reference, so that a dialog sent twice counts once. */
  reference: string;
  today: Day;
}

export function MovementDialog({ id, reference, today }: Props): ReactNode {
  const t = useTranslations('claims');
  return (
    <FormDialog
      wide
      label={t('addMovement')}
      help={t('movementHelp')}
      button={{ variant: 'contained' }}
      schema={movementForm}
      defaults={{ reference, date: today }}
      submit={(values) => addMovementAction({ ...values, id })}
    >
      <Inputs
        names={[
          'reference',
          'date',
          'reserveChange',
          'currency',
          'payment',
          'paidAt',
          'refusedOn',
          'reopenedOn',
        ]}
      />
      <Divider />
      <Inputs
        names={[
          'expenseReserveChange',
          'expenseReserveOn',
          'expensePayment',
          'expensePaidOn',
          'expenseCurrency',
        ]}
      />
    </FormDialog>
  );
}

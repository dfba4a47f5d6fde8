'use client';

import Divider from '@mui/material/Divider';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import type { ClaimSummary } from '@/domain/claim-answer';
import { movementForm } from '@/domain/claims';
import { levaInEuro } from '@/domain/money';
import type { Day } from '@/domain/time';
import { addMovementAction } from '../actions';

interface Props {
  claim: Pick<ClaimSummary, 'id' | 'reserve' | 'currency'>;
  /** Offered as the reference, so that a dialog sent twice counts once. */
  reference: string;
  today: Day;
}

export function MovementDialog({ claim: { id, reserve, currency }, reference, today }: Props): ReactNode {
  const t = useTranslations('claims');
  const locale = useLocale();
  const spell = (amount: string, unit: string): string =>
    `${Number(amount).toLocaleString(locale, { minimumFractionDigits: 2 })} ${unit}`;
  // A claim in leva goes on in euro unless told otherwise, and the ledger cannot take that back.
  const isInLeva = currency === 'BGN';
  const left = spell(reserve, currency) + (isInLeva ? ` = ${spell(levaInEuro(reserve), 'EUR')}` : '');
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
      <Inputs names={['reference', 'date']}>
        <Input name="reserveChange" help={t('reserveNow', { reserve: left })} />
        <Input name="currency" help={isInLeva ? t('currencyHelp') : t('ownCurrencyHelp', { currency })} />
        <Input name="payment" />
        <Input name="paidAt" />
        <Input name="refusedOn" />
        <Input name="reopenedOn" />
      </Inputs>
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

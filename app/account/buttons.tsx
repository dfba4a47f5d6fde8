'use client';

import Alert from '@mui/material/Alert';
import { useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input } from '@/components/form/inputs';
import { confirmationForm, passwordForm, renewalForm } from '@/domain/accounts';
import { NewPasswordInputs } from '../_accounts/inputs';
import { useShowOnce } from '../_accounts/shown-once';
import { changePasswordAction, endSessionAction, renewRecoveryCodesAction } from './actions';

export function ChangePassword(): ReactNode {
  const t = useTranslations('account');
  const [isChanged, setChanged] = useState(false);
  return (
    <>
      {isChanged && <Alert severity="success">{t('passwordChanged')}</Alert>}
      <FormDialog
        label={t('changePassword')}
        help={t('changeHelp')}
        schema={passwordForm}
        submit={changePasswordAction}
        onDone={() => setChanged(true)}
      >
        <Input name="currentPassword" autoComplete="current-password" />
        <NewPasswordInputs />
      </FormDialog>
    </>
  );
}

export function RenewRecoveryCodes(): ReactNode {
  const t = useTranslations('account');
  const show = useShowOnce();
  return (
    <FormDialog
      label={t('renew')}
      help={t('renewHelp')}
      schema={renewalForm}
      submit={renewRecoveryCodesAction}
      onDone={({ recoveryCodes }) =>
        show({ title: t('recoveryCodes'), help: t('recoveryHelp'), value: recoveryCodes.join('\n') })
      }
    >
      <Input name="currentPassword" autoComplete="current-password" />
      <Input name="oneTimeCode" autoComplete="one-time-code" />
    </FormDialog>
  );
}

export function EndSession({ id }: { id: string }): ReactNode {
  const t = useTranslations('account');
  return (
    <FormDialog
      label={t('endSession')}
      button={{ variant: 'text', size: 'small' }}
      schema={confirmationForm}
      submit={(values) => endSessionAction({ ...values, id })}
    >
      <Input name="currentPassword" autoComplete="current-password" />
    </FormDialog>
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input } from '@/components/form/inputs';
import type { InsurerChoice } from '@/domain/insurers';
import { MIN_PASSWORD_LENGTH } from '@/domain/passwords';

export function AccessInputs({ insurers }: { insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('users');
  const options = insurers.flatMap(({ insurerCode: value, name }) =>
    value ? [{ value, label: `${name} (${value})` }] : [],
  );
  return (
    <>
      <Input name="role" />
      <Input
        name="insurerCode"
        options={options}
        help={t(options.length > 0 ? 'insurerHelp' : 'noInsurers')}
      />
    </>
  );
}

export function NewPasswordInputs(): ReactNode {
  const t = useTranslations('account');
  return (
    <>
      <Input
        name="newPassword"
        autoComplete="new-password"
        help={t('passwordHelp', { min: MIN_PASSWORD_LENGTH })}
      />
      <Input name="repeatedPassword" autoComplete="new-password" />
    </>
  );
}

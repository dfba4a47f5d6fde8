'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input } from '@/components/form/inputs';
import { MIN_PASSWORD_LENGTH } from '@/domain/passwords';

export type InsurerCodes = { code: string | null; name: string }[];

export function AccessInputs({ insurers }: { insurers: InsurerCodes }): ReactNode {
  const t = useTranslations('users');
  const options = insurers.map(({ code, name }) => ({ value: code ?? '', label: `${code} · ${name}` }));
  return (
    <>
      <Input name="role" />
      <Input name="insurerCode" options={options} help={t('insurerHelp')} />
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

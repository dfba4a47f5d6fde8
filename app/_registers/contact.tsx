import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Value } from '@/components/value';
import { email as emailField } from '@/domain/fields';

type Props = Record<'phone' | 'fax' | 'email', string | null>;

/** Phone, fax and e-mail, in one cell of a table. */
export function Contact({ phone, fax, email }: Props): ReactNode {
  const t = useTranslations('fields');
  return (
    <div style={{ whiteSpace: 'nowrap' }}>
      {phone && <div>{phone}</div>}
      {fax && <div>{`${t('fax')}: ${fax}`}</div>}
      {(email || !(phone || fax)) && <Value field={emailField} value={email} />}
    </div>
  );
}

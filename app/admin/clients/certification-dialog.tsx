'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { certificationForm } from '@/domain/clients';
import type { Seen } from '@/domain/history';
import type { InsurerChoice } from '@/domain/insurers';
import { saveCertificationAction } from './actions';

export function CertificationDialog({
  insurers,
  edited,
}: {
  insurers: InsurerChoice[];
  edited?: Seen;
}): ReactNode {
  const t = useTranslations('certifications');
  const options = insurers.flatMap(({ insurerCode: value, name }) =>
    value ? [{ value, label: `${name} (${value})` }] : [],
  );
  const { insurerCode, ...particulars } = certificationForm.shape;
  return (
    <FormDialog
      label={t(edited ? 'change' : 'add')}
      button={edited && { variant: 'text', size: 'small' }}
      schema={certificationForm}
      defaults={edited}
      submit={(values) => saveCertificationAction({ values, replaces: edited })}
    >
      <Inputs>
        <Input name="insurerCode" options={options} />
        {Object.keys(particulars).map((name) => (
          <Input key={name} name={name} />
        ))}
      </Inputs>
    </FormDialog>
  );
}

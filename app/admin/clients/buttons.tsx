'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccessInputs } from '@/app/_accounts/inputs';
import { useShowOnce } from '@/app/_accounts/shown-once';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { clientForm } from '@/domain/accounts';
import type { Seen } from '@/domain/history';
import type { InsurerChoice } from '@/domain/insurers';
import { record } from '@/domain/record';
import { issueKeyAction, revokeKeyAction } from './actions';

export function IssueKey({ insurers }: { insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('clients');
  const show = useShowOnce();
  return (
    <FormDialog
      label={t('issue')}
      button={{ variant: 'contained' }}
      schema={clientForm}
      submit={issueKeyAction}
      onDone={({ name, key }) => show({ title: t('keyTitle', { name }), help: t('keyHelp'), value: key })}
    >
      <Inputs>
        <Input name="name" />
        <AccessInputs insurers={insurers} />
        <Input name="intermediary" />
      </Inputs>
    </FormDialog>
  );
}

export function RevokeKey({ name, ...seen }: Seen & { name: string }): ReactNode {
  const t = useTranslations('clients');
  return (
    <FormDialog
      label={t('revoke')}
      title={name}
      help={t('revokeHelp')}
      button={{ variant: 'text', size: 'small' }}
      schema={record({})}
      submit={() => revokeKeyAction(seen)}
    />
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { AccessInputs } from '@/app/_accounts/inputs';
import { useShowOnce } from '@/app/_accounts/shown-once';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import { clientForm } from '@/domain/accounts';
import { DEFAULT_OVERLAP_HOURS, rotationForm } from '@/domain/clients';
import type { Seen } from '@/domain/history';
import type { InsurerChoice } from '@/domain/insurers';
import { record } from '@/domain/record';
import { issueKeyAction, revokeKeyAction, rotateKeyAction } from './actions';
import { ScopesInput } from './scopes-input';

export function IssueKey({ insurers }: { insurers: InsurerChoice[] }): ReactNode {
  const t = useTranslations('clients');
  const keys = useTranslations('keys');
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
        <ScopesInput />
        <Input name="certificateSha256" help={keys('certificateHelp')} />
      </Inputs>
    </FormDialog>
  );
}

export function RotateKey({ id, name }: { id: string; name: string }): ReactNode {
  const t = useTranslations();
  const show = useShowOnce();
  return (
    <FormDialog
      label={t('keys.rotate')}
      title={name}
      help={t('keys.rotateHelp')}
      button={{ variant: 'text', size: 'small' }}
      schema={rotationForm}
      defaults={{ overlapHours: DEFAULT_OVERLAP_HOURS }}
      submit={(values) => rotateKeyAction({ ...values, client: id })}
      onDone={({ key }) =>
        show({ title: t('clients.keyTitle', { name }), help: t('clients.keyHelp'), value: key })
      }
    >
      <Inputs names={['overlapHours']}>
        <Input name="certificateSha256" help={t('keys.keepCertificate')} />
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

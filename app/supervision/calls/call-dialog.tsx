'use client';

import { useRouter } from 'next/navigation';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { FormDialog } from '@/components/form/form-dialog';
import { Input, Inputs } from '@/components/form/inputs';
import type { Option } from '@/components/wording';
import { callSchema } from '@/domain/itemised/calls';
import type { Call } from '@/services/itemised/list-calls';
import { issueCallAction } from './actions';

interface Props {
  insurers: Option[];
  call: Pick<Call, 'kind'> & Partial<Pick<Call, 'insurerCode' | 'quarter'>>;
}

export function CallDialog({ insurers, call }: Props): ReactNode {
  const t = useTranslations('calls');
  const router = useRouter();
  const isTransfer = call.kind === 'transfer';
  return (
    <FormDialog
      label={t(isTransfer ? 'callTransfer' : 'callGap')}
      help={t('callHelp')}
      button={isTransfer ? undefined : { variant: 'contained' }}
      schema={callSchema}
      defaults={call}
      submit={issueCallAction}
      onDone={() => router.push('/supervision/calls')}
    >
      <Inputs>
        <Input name="insurerCode" label={t(isTransfer ? 'acquirer' : 'insurer')} options={insurers} />
        {isTransfer && <Input name="cedingInsurerCode" options={insurers} />}
        <Input name={isTransfer ? 'transferOn' : 'quarter'} />
        <Input name="dueOn" label={t('dueOn')} />
        <Input name="reason" />
      </Inputs>
    </FormDialog>
  );
}

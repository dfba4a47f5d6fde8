'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Panel } from '@/components/panel';
import { claimForm } from '@/domain/claims';
import type { Edited } from '@/domain/history';
import { correctClaimAction, reportClaimAction } from './actions';

export function ClaimForm({ edited }: { edited?: Edited }): ReactNode {
  const t = useTranslations('claims');
  return (
    <RecordForm
      schema={claimForm}
      edited={edited}
      defaults={{ claimType: 'liability', damageKind: '1', eventCountry: 'BG', basis: '6' }}
      save={({ values, reason, replaces }) =>
        replaces ? correctClaimAction({ ...values, ...replaces, reason }) : reportClaimAction(values)
      }
      hrefOf={(id = '') => `/claims/${id}`}
    >
      <Panel title={t('claim')}>
        <Inputs names={['number', 'filedOn', 'claimType', 'damageKind', 'recourse']} />
      </Panel>
      <Panel title={t('policy')} help={t('policyHelp')}>
        <Inputs names={['policyNumber', 'vin', 'plate']}>
          <Input name="hostCountry" help={t('hostHelp')} />
        </Inputs>
      </Panel>
      <Panel title={t('event')}>
        <Inputs
          names={['eventDate', 'eventCountry', 'eventSettlement', 'eventType', 'basis', 'protocolNumber']}
        >
          <Input name="damagedObject" help={t('objectHelp')} />
          <Input name="totalLoss" />
        </Inputs>
      </Panel>
      <Panel title={t('amounts')}>
        <Inputs names={['reserve']}>
          <Input name="currency" help={t('currencyHelp')} />
          <Input name="courtAmount" />
          <Input name="courtCurrency" />
        </Inputs>
      </Panel>
    </RecordForm>
  );
}

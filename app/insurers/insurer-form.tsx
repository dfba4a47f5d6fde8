'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Panel } from '@/components/panel';
import type { Edited } from '@/domain/history';
import { hostContactFields, insurerSchema, licenceSchema } from '@/domain/insurers';
import { saveInsurerAction, saveLicenceAction } from './actions';

export const headOfficeFields = [
  'settlement',
  'address',
  'postcode',
  'addressNote',
  'phone',
  'fax',
  'email',
  'website',
];

/** Shown once the field `when` names another member state. */
export function ForeignPanel({ when }: { when: 'country' | 'hostCountry' }): ReactNode {
  const t = useTranslations('insurers');
  const country = useWatch<Record<string, string>>({ name: when });
  if (!country || country === 'BG') return null;
  const local = ['localName', 'localSettlement', 'localAddress', 'localPhone', 'localFax', 'localEmail'];
  return (
    <Panel title={t(when === 'country' ? 'local' : 'hostContact')}>
      <Inputs names={when === 'country' ? local : Object.keys(hostContactFields)} />
    </Panel>
  );
}

export function InsurerForm({ edited }: { edited?: Edited }): ReactNode {
  const t = useTranslations('insurers');
  return (
    <RecordForm
      schema={insurerSchema}
      edited={edited}
      defaults={{ country: 'BG' }}
      save={saveInsurerAction}
      hrefOf={(id = '') => `/insurers/${id}`}
    >
      <Panel title={t('identity')}>
        <Inputs names={['name', 'country', 'identificationCode', 'regime', 'insurerCode', 'lei']} />
      </Panel>
      <Panel title={t('headOffice')}>
        <Inputs names={headOfficeFields} />
      </Panel>
      <ForeignPanel when="country" />
    </RecordForm>
  );
}

export function LicenceForm({ insurerId, edited }: { insurerId: string; edited?: Edited }): ReactNode {
  const t = useTranslations('insurers');
  return (
    <RecordForm
      schema={licenceSchema}
      edited={edited}
      defaults={{ hostCountry: 'BG' }}
      save={(input) => saveLicenceAction({ ...input, insurerId })}
      hrefOf={() => `/insurers/${insurerId}`}
    >
      <Panel title={t('licence')}>
        <Inputs names={['line', 'hostCountry', 'hostRegime', 'validFrom', 'validTo', 'decisionNumber']} />
      </Panel>
      <ForeignPanel when="hostCountry" />
    </RecordForm>
  );
}

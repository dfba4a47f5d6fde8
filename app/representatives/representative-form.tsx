'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Panel } from '@/components/panel';
import type { Edited } from '@/domain/history';
import { representativeRowSchema, representativeSchema } from '@/domain/representatives';
import { EntryForm } from '../uploads/entry-form';
import { saveRepresentativeAction } from './actions';

function RepresentativeInputs({ more = [] }: { more?: string[] }): ReactNode {
  const t = useTranslations();
  return (
    <>
      <Panel title={t('representatives.insurer')} help={t('representatives.insurerHelp')}>
        <Inputs names={['insurerCountry', 'insurerName', 'insurerCode']} />
      </Panel>
      <Panel title={t('representatives.representative')}>
        <Inputs names={['name', 'country', 'code', 'appointedOn', ...more]} />
      </Panel>
      <Panel title={t('fields.contact')} help={t('representatives.addressHelp')}>
        <Inputs names={['settlement', 'city', 'postcode', 'address', 'phone', 'fax', 'email']} />
      </Panel>
    </>
  );
}

export function RepresentativeForm({ edited }: { edited?: Edited }): ReactNode {
  return (
    <RecordForm
      schema={representativeSchema}
      edited={edited}
      save={saveRepresentativeAction}
      hrefOf={(id = '') => `/representatives/${id}`}
    >
      <RepresentativeInputs />
    </RecordForm>
  );
}

export function RepresentativeReportForm({ defaults }: { defaults: object }): ReactNode {
  return (
    <EntryForm kind="representatives" schema={representativeRowSchema} defaults={defaults}>
      <RepresentativeInputs more={['endedOn']} />
    </EntryForm>
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Panel } from '@/components/panel';
import { carrierRowSchema, carrierSchema } from '@/domain/carriers';
import type { Edited } from '@/domain/history';
import { EntryForm } from '../uploads/entry-form';
import { saveCarrierAction } from './actions';

function CarrierInputs({ more = [] }: { more?: string[] }): ReactNode {
  const t = useTranslations('carriers');
  return (
    <>
      <Panel title={t('carrier')}>
        <Inputs names={['eik', 'name', 'settlement', 'address', 'postcode', 'addressNote']} />
      </Panel>
      <Panel title={t('licence')}>
        <Inputs names={['licenceNumber', 'licenceKind', 'validFrom', 'validTo', ...more]} />
      </Panel>
    </>
  );
}

export function CarrierForm({ edited }: { edited?: Edited }): ReactNode {
  return (
    <RecordForm
      schema={carrierSchema}
      edited={edited}
      save={saveCarrierAction}
      hrefOf={(id = '') => `/carriers/${id}`}
    >
      <CarrierInputs />
    </RecordForm>
  );
}

export function CarrierReportForm({ defaults }: { defaults?: object }): ReactNode {
  return (
    <EntryForm kind="carriers" schema={carrierRowSchema} defaults={defaults}>
      <CarrierInputs more={['endedOn']} />
    </EntryForm>
  );
}

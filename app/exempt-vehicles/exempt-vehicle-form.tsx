'use client';

import type { ReactNode } from 'react';
import { Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Panel } from '@/components/panel';
import { exemptVehicleSchema } from '@/domain/exempt-vehicles';
import type { Edited } from '@/domain/history';
import { saveExemptVehicleAction } from './actions';

export function ExemptVehicleForm({ edited }: { edited?: Edited }): ReactNode {
  return (
    <RecordForm
      schema={exemptVehicleSchema}
      edited={edited}
      save={saveExemptVehicleAction}
      hrefOf={(id = '') => `/exempt-vehicles/${id}`}
    >
      <Panel>
        <Inputs names={['country', 'informationCentre', 'receivedOn', 'category', 'notes']} />
      </Panel>
    </RecordForm>
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { RecordForm } from '@/components/form/record-form';
import { Columns, Panel } from '@/components/panel';
import { protocolPersons, protocolSchema, type Side, sides } from '@/domain/accidents';
import type { Edited } from '@/domain/history';
import { saveProtocolAction } from './actions';

interface Props {
  /** The sender's own origin. The Fund's staff have none, and choose. */
  origin: 'K' | 'Z' | null;
  edited?: Edited;
}

function ParticipantInputs({ side, withPersons }: { side: Side; withPersons: boolean }): ReactNode {
  const t = useTranslations('accidents');
  const persons = protocolPersons
    .filter((person) => withPersons && person.side === side)
    .flatMap(({ name, idType, id }) => [name, idType, id]);
  return (
    <Panel title={t(side)}>
      <Inputs>
        <Input name={`${side}Plate`} help={t('plateHelp')} />
        {[`${side}Vin`, `${side}InsurerCode`, `${side}PolicyNumber`, ...persons].map((name) => (
          <Input key={name} name={name} />
        ))}
      </Inputs>
    </Panel>
  );
}

export function ProtocolForm({ origin, edited }: Props): ReactNode {
  const t = useTranslations('accidents');
  return (
    <RecordForm
      schema={protocolSchema}
      edited={edited}
      defaults={{ origin: origin ?? 'G', eventCountry: 'BG' }}
      save={saveProtocolAction}
      hrefOf={(id = '') => `/accidents/${id}`}
    >
      <Panel title={t('protocol')} help={edited && t('keyHelp')}>
        <Inputs>
          {!edited && (
            <>
              <Input name="kind" />
              <Input name="number" help={t('numberHelp')} />
              {!origin && <Input name="origin" />}
              {!origin && <Input name="insurerCode" help={t('insurerHelp')} />}
              <Input name="eventDate" />
            </>
          )}
          <Input name="date" label={t('protocolDate')} />
          <Input name="eventCountry" />
          <Input name="eventSettlement" help={t('placeHelp')} />
          <Input name="atFault" />
          {edited && <Input name="withdrawn" />}
        </Inputs>
      </Panel>
      <Columns>
        {sides.map((side) => (
          <ParticipantInputs key={side} side={side} withPersons={origin !== 'K'} />
        ))}
      </Columns>
    </RecordForm>
  );
}

'use client';

import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DamagedObject } from '@/app/claims/claim-columns';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { Code, When } from '@/components/value';
import { protocolSearchSchema } from '@/domain/accidents';
import type { ProtocolList } from '@/services/accidents/search-protocols';
import { searchProtocolsAction } from './actions';
import { EventPlace, ProtocolTags } from './parts';

export function ProtocolSearch({ first, seesAll }: { first: ProtocolList; seesAll: boolean }): ReactNode {
  const t = useTranslations('accidents');
  return (
    <PrivateSearch
      schema={protocolSearchSchema}
      first={first}
      search={(filters, turn) => searchProtocolsAction({ ...filters, ...turn })}
      label={t('protocols')}
      empty={t('empty')}
      columns={[
        { field: 'eventDate', cell: ({ eventDate }) => <When value={eventDate} /> },
        {
          field: 'number',
          label: t('protocol'),
          cell: ({ id, kind, number }) => (
            <Link href={`/accidents/${id}`}>{t('protocolName', { kind, number })}</Link>
          ),
        },
        {
          field: 'origin',
          cell: ({ origin, insurerName }) => insurerName ?? <Code list="protocolOrigin" code={origin} />,
        },
        { field: 'eventSettlement', label: t('place'), cell: (protocol) => <EventPlace {...protocol} /> },
        {
          field: 'atFault',
          label: t('atFault'),
          cell: ({ atFault, aPlate, bPlate }) => <DamagedObject value={atFault === 'A' ? aPlate : bPlate} />,
        },
        {
          field: 'other',
          label: t('otherParticipant'),
          cell: ({ atFault, aPlate, bPlate }) => <DamagedObject value={atFault === 'A' ? bPlate : aPlate} />,
        },
        { field: 'notes', cell: (protocol) => <ProtocolTags {...protocol} /> },
      ]}
    >
      <Inputs>
        <Input name="plateOrVin" />
        <Input name="number" label={t('protocolNumber')} />
        {seesAll && <Input name="origin" />}
        <Input name="since" />
        <Input name="until" />
        {seesAll && <Input name="finding" help={t('findingPeriod')} />}
      </Inputs>
    </PrivateSearch>
  );
}

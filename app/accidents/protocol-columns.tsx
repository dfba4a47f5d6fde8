import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DamagedObject } from '@/app/claims/claim-columns';
import type { TableColumn } from '@/components/list/data-table';
import { Code, When } from '@/components/value';
import type { ListedProtocol } from '@/services/accidents/search-protocols';
import { EventPlace, ProtocolTags } from './parts';

function ProtocolLink({ id, kind, number }: ListedProtocol): ReactNode {
  const t = useTranslations('accidents');
  return (
    <Link href={`/accidents/${id}`} noWrap>
      {t('protocolName', { kind, number })}
    </Link>
  );
}

export function useProtocolColumns(): TableColumn<ListedProtocol>[] {
  const t = useTranslations('accidents');
  return [
    { field: 'eventDate', cell: ({ eventDate }) => <When value={eventDate} /> },
    {
      field: 'number',
      label: t('protocol'),
      cell: (protocol) => <ProtocolLink {...protocol} />,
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
  ];
}

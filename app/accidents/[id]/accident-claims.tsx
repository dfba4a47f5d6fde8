import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, Value } from '@/components/value';
import type { Accident } from '@/domain/accident-answer';
import { PlateOrObject } from '../parts';

function sum(amount: string, currency: string): ReactNode {
  return (
    <span style={{ whiteSpace: 'nowrap' }}>
      <Value field={{ kind: { type: 'amount' } }} value={amount} /> {currency}
    </span>
  );
}

function Note({ children }: { children: ReactNode }): ReactNode {
  return (
    <Typography variant="body2" sx={{ color: 'text.secondary' }}>
      {children}
    </Typography>
  );
}

export function AccidentClaims({
  claims,
  seesAll,
}: Pick<Accident, 'claims'> & { seesAll: boolean }): ReactNode {
  const t = useTranslations('accidents');
  return (
    <Panel title={t(seesAll ? 'claims' : 'ownClaims')} flush>
      <DataTable
        label={t('claims')}
        rows={claims}
        empty={t('noClaims')}
        columns={[
          {
            field: 'number',
            cell: ({ id, number, citesProtocol }) => (
              <>
                <Link href={`/claims/${id}`} noWrap>
                  {number}
                </Link>
                {!citesProtocol && <Note>{t('byVehicle')}</Note>}
              </>
            ),
          },
          {
            field: 'insurerName',
            cell: ({ insurerName }) => insurerName ?? <Code list="protocolOrigin" code="G" />,
          },
          {
            field: 'claimType',
            cell: ({ claimType, damageKind, recourse }) => (
              <>
                <Code list="claimType" code={claimType} />
                <Note>{recourse ? t('recourse') : <Code list="damageKind" code={damageKind} />}</Note>
              </>
            ),
          },
          {
            field: 'damagedObject',
            cell: ({ damagedObject, claimedTwice }) => (
              <>
                <PlateOrObject code={damagedObject} /> {claimedTwice && <Tag tone="bad">{t('twice')}</Tag>}
              </>
            ),
          },
          { field: 'status', cell: ({ status }) => <Code list="claimStatus" code={String(status)} /> },
          {
            field: 'reserve',
            label: t('reserve'),
            align: 'right',
            cell: ({ reserve, currency }) => sum(reserve, currency),
          },
          {
            field: 'paid',
            label: t('paid'),
            align: 'right',
            cell: ({ paid, currency }) => sum(paid, currency),
          },
        ]}
      />
    </Panel>
  );
}

import Link from '@mui/material/Link';
import Typography from '@mui/material/Typography';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { ClaimInsurer, ClaimTags, DamagedObject } from '@/app/claims/claim-columns';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { Tag } from '@/components/tag';
import { Code, Money } from '@/components/value';
import type { Accident } from '@/domain/accident-answer';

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
            cell: (claim) => <ClaimInsurer {...claim} />,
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
                <DamagedObject value={damagedObject} /> {claimedTwice && <Tag tone="bad">{t('twice')}</Tag>}
              </>
            ),
          },
          { field: 'status', cell: ({ status }) => <ClaimTags status={status} flags={[]} /> },
          {
            field: 'reserveLeft',
            align: 'right',
            cell: ({ reserve, currency }) => <Money amount={reserve} currency={currency} />,
          },
          {
            field: 'paid',

            align: 'right',
            cell: ({ paid, currency }) => <Money amount={paid} currency={currency} />,
          },
        ]}
      />
    </Panel>
  );
}

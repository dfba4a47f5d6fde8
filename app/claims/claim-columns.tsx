import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { TableColumn } from '@/components/list/data-table';
import { Code, Money, Status, When } from '@/components/value';
import type { ClaimSummary } from '@/domain/claim-answer';
import { isObjectCode } from '@/domain/claims';

export function ClaimTags({ status, flags }: Pick<ClaimSummary, 'status' | 'flags'>): ReactNode {
  return (
    <Box component="span" sx={{ display: 'inline-flex', flexWrap: 'wrap', gap: 0.5 }}>
      <Status list="claimStatus" code={String(status)} tones={{ 0: 'info', 1: 'info', 3: 'good' }} />
      {flags.map((flag) => (
        <Status
          key={flag}
          list="claimFlag"
          code={flag}
          tones={{ late: 'warning', 'outside-cover': 'bad', incomplete: 'warning' }}
        />
      ))}
    </Box>
  );
}

export function ClaimInsurer({ insurerName }: Pick<ClaimSummary, 'insurerName'>): ReactNode {
  const t = useTranslations('claims');
  return insurerName ?? t('fund');
}

export function DamagedObject({ value }: { value: string }): ReactNode {
  return isObjectCode(value) ? <Code list="damagedObject" code={value} /> : value;
}

export const claimColumns: TableColumn<ClaimSummary>[] = [
  {
    field: 'number',
    cell: ({ id, number }) => (
      <Link href={`/claims/${id}`} sx={{ whiteSpace: 'nowrap' }}>
        {number}
      </Link>
    ),
  },
  { field: 'insurerName', cell: (claim) => <ClaimInsurer {...claim} /> },
  { field: 'filedOn', cell: ({ filedOn }) => <When value={filedOn} /> },
  { field: 'damagedObject', cell: ({ damagedObject }) => <DamagedObject value={damagedObject} /> },
  {
    field: 'reserveLeft',
    align: 'right',
    cell: (claim) => <Money amount={claim.reserve} currency={claim.currency} />,
  },
  { field: 'paid', align: 'right', cell: (claim) => <Money amount={claim.paid} currency={claim.currency} /> },
  { field: 'status', cell: (claim) => <ClaimTags {...claim} /> },
];

import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import type { TableColumn } from '@/components/list/data-table';
import { Tag } from '@/components/tag';
import { Code, Status, When } from '@/components/value';
import type { PolicySummary } from '@/domain/policy-answer';
import { policyHref } from './policy-href';

export function PolicyTags({ status, unverified }: Pick<PolicySummary, 'status' | 'unverified'>): ReactNode {
  return (
    <>
      <Status
        list="policyStatus"
        code={status}
        tones={{ 'in-force': 'good', upcoming: 'info', terminated: 'warning', annulled: 'bad' }}
      />{' '}
      {unverified && (
        <Tag tone="warning">
          <Code list="verification" code="unverified" />
        </Tag>
      )}
    </>
  );
}

function Insured({ objectCount, plate, vin }: PolicySummary): ReactNode {
  const t = useTranslations('policies');
  return objectCount === 1 ? (plate ?? vin) : t('vehicleCount', { count: objectCount });
}

export const policyColumns: TableColumn<PolicySummary & { objectId?: string }>[] = [
  {
    field: 'policyNumber',
    cell: ({ id, objectId, number }) => (
      <Link href={policyHref(id, objectId)} sx={{ whiteSpace: 'nowrap' }}>
        {number}
      </Link>
    ),
  },
  { field: 'insured', cell: (policy) => <Insured {...policy} /> },
  { field: 'insurerName', cell: ({ insurerName }) => insurerName },
  { field: 'startsAt', cell: ({ startsAt }) => <When value={new Date(startsAt)} /> },
  { field: 'endsAt', cell: ({ endsAt, terminatedAt }) => <When value={new Date(terminatedAt ?? endsAt)} /> },
  { field: 'status', cell: (policy) => <PolicyTags {...policy} /> },
];

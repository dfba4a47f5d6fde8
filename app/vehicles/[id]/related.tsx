import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { useProtocolColumns } from '@/app/accidents/protocol-columns';
import { claimColumns } from '@/app/claims/claim-columns';
import { CaseState } from '@/app/uninsured/case-state';
import { DataTable, type DataTableProps } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import type { RelatedRecords } from '@/services/vehicles/related-records';

function Listed<Row>({ help, ...table }: Omit<DataTableProps<Row>, 'empty'> & { help?: string }): ReactNode {
  return (
    table.rows.length > 0 && (
      <Panel title={table.label} help={help} flush>
        <DataTable {...table} empty={null} />
      </Panel>
    )
  );
}

/** What the other registers hold on a vehicle. */
export function Related({ cases, protocols, claims }: RelatedRecords): ReactNode {
  const t = useTranslations('vehicles');
  return (
    <>
      <Listed
        label={t('cases')}
        rows={cases}
        columns={[
          {
            field: 'openedAt',
            cell: ({ id, openedAt }) => (
              <Link href={`/uninsured/${id}`}>
                <When value={openedAt} />
              </Link>
            ),
          },
          { field: 'state', cell: ({ state }) => <CaseState state={state} /> },
          { field: 'closedAt', cell: ({ closedAt }) => <When value={closedAt} /> },
        ]}
      />
      <Listed label={t('accidents')} rows={protocols} columns={useProtocolColumns()} />
      <Listed label={t('claims')} help={t('claimsHelp')} rows={claims} columns={claimColumns} />
    </>
  );
}

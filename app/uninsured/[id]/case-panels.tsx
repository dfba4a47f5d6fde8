import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { Panel } from '@/components/panel';
import { PostDownload } from '@/components/post-download';
import { caseRow } from '@/domain/uninsured';
import type { Batch } from '@/services/uninsured/batches';
import type { CaseView } from '@/services/uninsured/show-case';
import { batchColumns, BatchProgress } from '../batch-parts';

function policyLink({ id, policyId, number }: CaseView['doubts'][number]): ReactNode {
  return <Link href={policyHref(policyId, id)}>{number}</Link>;
}

export function Particulars({ view }: { view: CaseView }): ReactNode {
  const t = useTranslations('uninsured.case');
  const values = { ...view, ground: view.state === 'held' ? view.hold : view.ground, termEndsOn: view.dueOn };
  const names = [
    'region',
    'openedAt',
    'ground',
    'noticeNumber',
    'sentOn',
    'termEndsOn',
    'deregisteredAt',
    'closedAt',
  ] as const;
  return (
    <Panel title={t('title')}>
      <Facts>
        <Fact field="vin">
          <Link href={`/vehicles/${view.vehicleId}`}>{view.vin}</Link>
        </Fact>
        <FieldFacts schema={caseRow} of={values} names={names.filter((name) => values[name] !== null)} />
        {view.policy && <Fact field="policyNumber">{policyLink(view.policy)}</Fact>}
      </Facts>
    </Panel>
  );
}

export function Owners({ owners }: { owners: NonNullable<CaseView['owners']> }): ReactNode {
  const t = useTranslations('uninsured.case');
  if (owners.length === 0) return t('noOwners');
  return (
    <Facts>
      {owners.map(({ id, ownerName, address, settlement, municipality, province }) => (
        <Fact key={id} label={ownerName}>
          {[...new Set([address, settlement, municipality, province])].filter(Boolean).join(', ')}
        </Fact>
      ))}
    </Facts>
  );
}

export function Doubts({ view }: { view: CaseView }): ReactNode {
  const t = useTranslations('uninsured.case');
  return (
    <Panel title={t('doubts')} help={t('doubtsHelp')} flush>
      <DataTable
        label={t('doubts')}
        rows={view.doubts}
        empty={null}
        columns={[
          { field: 'policyNumber', cell: policyLink },
          { field: 'plate', cell: ({ plate }) => plate },
          { field: 'vin', cell: ({ vin }) => vin },
        ]}
      />
    </Panel>
  );
}

/** The batches that name the case. Its letter names the owner, so it is offered once a purpose is stated. */
export function Documents({ view, purpose }: { view: CaseView; purpose?: string }): ReactNode {
  const t = useTranslations('uninsured.case');
  const progress = (batch: Batch): ReactNode => <BatchProgress batch={batch} />;
  const letter = {
    field: 'letter',
    label: t('letter'),
    cell: ({ id, kind }: Batch) =>
      kind === 'notices' && purpose ? (
        <PostDownload
          small
          action="/uninsured/notices"
          values={{ id, caseId: view.id, format: 'pdf', purpose }}
        >
          PDF
        </PostDownload>
      ) : null,
  };
  return (
    <Panel title={t('documents')} flush>
      <DataTable
        label={t('documents')}
        rows={view.documents}
        empty={t('noDocuments')}
        columns={[...batchColumns, { field: 'state', cell: progress }, ...(purpose ? [letter] : [])]}
      />
    </Panel>
  );
}

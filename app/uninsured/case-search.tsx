'use client';

import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { Code, When } from '@/components/value';
import { dayOf } from '@/domain/time';
import { caseSearch, type QueueState } from '@/domain/uninsured';
import type { CaseList } from '@/services/uninsured/list-cases';
import { listCasesAction } from './actions';
import { CaseState } from './case-state';

export function CaseSearch({ state, first }: { state?: QueueState; first: CaseList }): ReactNode {
  const t = useTranslations('uninsured');
  const list = useTranslations('list');
  return (
    <PrivateSearch
      schema={caseSearch}
      first={first}
      search={(filters, turn) => listCasesAction({ ...filters, state, ...turn })}
      label={t('title')}
      empty={first.total > 0 ? list('noMatch') : t(state ? 'noneInState' : 'empty')}
      columns={[
        { field: 'plate', cell: ({ id, plate }) => <Link href={`/uninsured/${id}`}>{plate}</Link> },
        { field: 'region', cell: ({ region }) => <Code list="province" code={region} /> },
        { field: 'state', cell: (one) => <CaseState state={one.state} /> },
        { field: 'ground', cell: ({ ground }) => <Code list="caseReason" code={ground} /> },
        { field: 'openedAt', cell: ({ openedAt }) => <When value={dayOf(openedAt)} /> },
        { field: 'noticeNumber', cell: ({ noticeNumber }) => noticeNumber },
        { field: 'termEndsOn', cell: ({ dueOn }) => <When value={dueOn} /> },
      ]}
    >
      <Inputs names={['caseKey', 'region']} />
    </PrivateSearch>
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { Code, OffenceCategory, When } from '@/components/value';
import { offenceSearchSchema } from '@/domain/offences';
import { searchOffencesAction } from './actions';

export function OffenceSearch(): ReactNode {
  const t = useTranslations('offences');
  return (
    <PrivateSearch
      schema={offenceSearchSchema}
      search={(filters, turn) => searchOffencesAction({ purpose: '', ...filters, ...turn })}
      label={t('title')}
      empty={t('empty')}
      columns={[
        { field: 'number', cell: ({ number }) => number },
        {
          field: 'personId',
          label: t('offender'),
          cell: ({ personIdType, personId }) => (
            <>
              <Code list="idType" code={personIdType} /> {personId}
            </>
          ),
        },
        { field: 'plate', cell: ({ plate }) => plate },
        { field: 'category', cell: ({ category }) => <OffenceCategory category={category} /> },
        { field: 'committedOn', cell: ({ committedOn }) => <When value={committedOn} /> },
        { field: 'finalOn', cell: ({ finalOn }) => <When value={finalOn} /> },
        { field: 'revokedOn', cell: ({ revokedOn }) => <When value={revokedOn} /> },
      ]}
    >
      <Inputs names={['number', 'plate', 'personIdType', 'personId']}>
        <Input name="purpose" help={t('purposeHelp')} />
      </Inputs>
    </PrivateSearch>
  );
}

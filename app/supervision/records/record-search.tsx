'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import type { Option } from '@/components/wording';
import type { Page } from '@/domain/listing';
import { recordSearchSchema } from '@/domain/market/records';
import type { RecordSummary } from '@/services/market/record-view';
import { searchRecordsAction } from './actions';
import { useRecordColumns } from './record-columns';

interface Props {
  first: Page<RecordSummary>;
  insurers: Option[];
  isInsurer: boolean;
}

export function RecordSearch({ first, insurers, isInsurer }: Props): ReactNode {
  const t = useTranslations('reportedRecords');
  return (
    <PrivateSearch
      schema={recordSearchSchema}
      first={first}
      search={(filters, turn) => searchRecordsAction({ ...filters, ...turn })}
      label={t('title')}
      empty={t(first.total > 0 ? 'empty' : 'noneYet')}
      columns={useRecordColumns(insurers)}
    >
      <Inputs>
        <Input name="identifier" help={t('searchHelp')} />
        <Input name="recordLevel" />
        {!isInsurer && <Input name="insurerId" options={insurers} />}
      </Inputs>
    </PrivateSearch>
  );
}

'use client';

import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { protocolSearchSchema } from '@/domain/accidents';
import type { Page } from '@/domain/listing';
import type { ListedProtocol } from '@/services/accidents/search-protocols';
import { searchProtocolsAction } from './actions';
import { useProtocolColumns } from './protocol-columns';

export function ProtocolSearch({
  first,
  seesAll,
}: {
  first: Page<ListedProtocol>;
  seesAll: boolean;
}): ReactNode {
  const t = useTranslations('accidents');
  const list = useTranslations('list');
  return (
    <PrivateSearch
      schema={protocolSearchSchema}
      first={first}
      search={(filters, turn) => searchProtocolsAction({ ...filters, ...turn })}
      label={t('protocols')}
      empty={first.total > 0 ? list('noMatch') : t('empty')}
      columns={useProtocolColumns()}
    >
      <Inputs>
        <Input name="plateOrVin" />
        <Input name="number" label={t('protocolNumber')} />
        {seesAll && <Input name="origin" />}
        <Input name="since" />
        <Input name="until" />
        {seesAll && <Input name="finding" help={t('findingPeriod')} />}
      </Inputs>
    </PrivateSearch>
  );
}

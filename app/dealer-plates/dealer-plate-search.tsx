'use client';

import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { Address, Code, Status, When } from '@/components/value';
import { dealerPlateSearchSchema } from '@/domain/vehicle-register';
import type { DealerPlateList } from '@/services/vehicles/search-dealer-plates';
import { searchDealerPlatesAction } from './actions';

function Trader({ trader }: Pick<DealerPlateList['items'][number], 'trader'>): ReactNode {
  const t = useTranslations('dealerPlates');
  if (!trader) return <Box sx={{ color: 'text.secondary' }}>{t('withheld')}</Box>;
  return (
    <>
      <div>{trader.name}</div>
      <Code list="idType" code={trader.idType} /> {trader.id}
    </>
  );
}

export function DealerPlateSearch({ first }: { first: DealerPlateList }): ReactNode {
  const t = useTranslations('dealerPlates');
  const list = useTranslations('list');
  return (
    <PrivateSearch
      schema={dealerPlateSearchSchema}
      first={first}
      search={(filters, turn) => searchDealerPlatesAction({ ...filters, ...turn })}
      label={t('title')}
      empty={first.total > 0 ? list('noMatch') : t('empty')}
      columns={[
        { field: 'plate', cell: ({ plate }) => plate },
        { field: 'validTo', cell: ({ validTo }) => <When value={validTo} /> },
        { field: 'returnedOn', cell: ({ returnedOn }) => <When value={returnedOn} /> },
        {
          field: 'status',
          cell: ({ status }) => (
            <Status list="dealerPlateStatus" code={status} tones={{ valid: 'good', expired: 'warning' }} />
          ),
        },
        {
          field: 'policyNumber',
          label: t('policy'),
          cell: ({ cover }) =>
            cover && (
              <Link href={policyHref(cover.policyId, cover.id)} noWrap>
                {cover.number}
              </Link>
            ),
        },
        { field: 'traderName', cell: ({ trader }) => <Trader trader={trader} /> },
        {
          field: 'address',
          cell: ({ trader }) => trader && <Address line={trader.address} place={trader.place} />,
        },
      ]}
    >
      <Inputs names={['plate']}>
        <Input name="purpose" help={t('purposeHelp')} />
      </Inputs>
    </PrivateSearch>
  );
}

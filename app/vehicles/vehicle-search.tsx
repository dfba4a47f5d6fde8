'use client';

import Link from '@mui/material/Link';
import { useLocale, useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Input, Inputs } from '@/components/form/inputs';
import { PrivateSearch } from '@/components/list/private-search';
import { Code, When } from '@/components/value';
import { dayOf } from '@/domain/time';
import { vehicleSearchSchema } from '@/domain/vehicle-register';
import type { VehicleList } from '@/services/vehicles/search-vehicles';
import { searchVehiclesAction } from './actions';
import { VehicleTags } from './vehicle-tags';

export function VehicleSearch({ first }: { first: Omit<VehicleList, 'feed'> }): ReactNode {
  const t = useTranslations('vehicles');
  const list = useTranslations('list');
  const locale = useLocale();
  return (
    <PrivateSearch
      schema={vehicleSearchSchema}
      first={first}
      search={(filters, turn) => searchVehiclesAction({ ...filters, ...turn, locale })}
      label={t('title')}
      empty={first.total > 0 ? list('noMatch') : t('empty')}
      columns={[
        { field: 'plate', cell: ({ id, plate }) => <Link href={`/vehicles/${id}`}>{plate}</Link> },
        { field: 'vin', cell: ({ vin }) => vin },
        { field: 'kind', cell: ({ kind }) => kind },
        { field: 'region', cell: ({ region }) => <Code list="province" code={region} /> },
        { field: 'status', cell: (vehicle) => <VehicleTags {...vehicle} /> },
        { field: 'changedAt', cell: ({ changedAt }) => <When value={dayOf(changedAt)} /> },
      ]}
    >
      <Inputs>
        <Input name="plateOrVin" help={t('searchHelp')} />
        <Input name="status" />
        <Input name="region" />
      </Inputs>
    </PrivateSearch>
  );
}

import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Code, When } from '@/components/value';
import { vehicleRowSchema } from '@/domain/vehicle-register';
import { showVehicle } from '@/services/vehicles/show-vehicle';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { AsOfNotice, AsOfPicker } from '../../_registers/register-links';
import { VehicleTags } from '../vehicle-tags';
import { CoverPanel } from './cover-panel';
import { Related } from './related';

export const generateMetadata = titled((messages) => messages.vehicles.vehicle);

export default async function VehiclePage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('vehicles');
  const [{ id }, query, locale] = await Promise.all([props.params, queryOf(props), getLocale()]);
  const vehicle = await read(showVehicle, { ...query, id, locale });
  const row = { schema: vehicleRowSchema, of: vehicle };
  return (
    <>
      <PageHeader
        title={vehicle.plate}
        back={{ href: '/vehicles', label: t('title') }}
        tags={<VehicleTags {...vehicle} />}
      />
      <AsOfNotice query={query} />
      <Columns>
        <Panel title={t('vehicle')}>
          <Facts>
            <FieldFacts
              {...row}
              names={[
                'vin',
                'kind',
                'fuel',
                'colour',
                'engineCc',
                'powerKw',
                'seats',
                'massF1',
                'massF3',
                'massG',
              ]}
            />
          </Facts>
        </Panel>
        <Panel title={t('registration')}>
          <Facts>
            <FieldFacts {...row} names={['region', 'stopped', 'deregisteredUninsured', 'endedOn']} />
            <Fact field="group">
              {vehicle.group?.split('').map((group) => (
                <div key={group}>
                  <Code list="vehicleGroup" code={group} />
                </div>
              ))}
            </Fact>
            <Fact field="ownerType">
              <Code list="ownerType" code={vehicle.ownerType} />
            </Fact>
            <Fact field="birthYears">{vehicle.birthYears}</Fact>
          </Facts>
        </Panel>
      </Columns>
      <CoverPanel covers={vehicle.covers} gaps={vehicle.gaps} viewedAt={vehicle.viewedAt} />
      {vehicle.related && <Related {...vehicle.related} />}
      <Panel title={t('plates')} flush>
        <DataTable
          label={t('plates')}
          rows={vehicle.plates}
          empty={t('noPlates')}
          columns={[
            { field: 'plate', cell: ({ plate }) => plate },
            { field: 'wornFrom', cell: ({ wornFrom }) => <When value={wornFrom} /> },
            { field: 'wornTo', cell: ({ wornTo }) => <When value={wornTo} /> },
          ]}
        />
      </Panel>
      <Timeline entries={vehicle.history} fields={vehicleRowSchema.shape}>
        <AsOfPicker query={query} />
      </Timeline>
    </>
  );
}

import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Facts, FieldFacts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { exemptVehicleRowSchema as schema } from '@/domain/exempt-vehicles';
import { readExemptVehicle } from '@/services/exempt-vehicles/read-exempt-vehicles';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { RecordButtons } from '../../_registers/record-buttons';
import { RecordStatus } from '../../_registers/record-status';
import { AsOfNotice, AsOfPicker } from '../../_registers/register-links';
import { endExemptVehicleAction } from '../actions';

export const generateMetadata = titled((messages) => messages.exemptVehicles.detail);

export default async function ExemptVehiclePage(props: PageProps): Promise<ReactNode> {
  const [t, { id }, query] = await Promise.all([
    getTranslations('exemptVehicles'),
    props.params,
    queryOf(props),
  ]);
  const record = await read(readExemptVehicle, { ...query, id });
  const mayEdit = !query.asOf && (await viewerMay('keep-registers'));
  return (
    <>
      <PageHeader
        title={t('detail')}
        back={{ href: '/exempt-vehicles', label: t('title') }}
        tags={<RecordStatus status={record.status} />}
      >
        {mayEdit && (
          <RecordButtons
            path="/exempt-vehicles"
            id={id}
            version={record.version}
            isEnded={!!record.endedOn}
            end={endExemptVehicleAction}
          />
        )}
      </PageHeader>
      <AsOfNotice query={query} />
      <Panel>
        <Facts>
          <FieldFacts
            schema={schema}
            of={record}
            names={['country', 'category', 'notes', 'informationCentre', 'receivedOn']}
          />
          {record.endedOn && <FieldFacts schema={schema} of={record} names={['endedOn']} />}
        </Facts>
      </Panel>
      <Timeline
        entries={record.history}
        fields={schema.shape}
        editHref={mayEdit ? () => `/exempt-vehicles/${id}/edit` : undefined}
      >
        <AsOfPicker query={query} />
      </Timeline>
    </>
  );
}

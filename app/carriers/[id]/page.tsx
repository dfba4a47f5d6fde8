import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { recordHref } from '@/components/list/query';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Address, Code, When } from '@/components/value';
import { carrierRowSchema } from '@/domain/carriers';
import { readCarrier } from '@/services/carriers/read-carriers';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { RecordButtons } from '../../_registers/record-buttons';
import { AsOfNotice, AsOfPicker, ReportButton } from '../../_registers/register-links';
import { endCarrierAction } from '../actions';
import { CarrierStatus } from '../carrier-status';

export const generateMetadata = titled((messages) => messages.carriers.carrier);

export default async function CarrierPage(props: PageProps): Promise<ReactNode> {
  const t = await getTranslations('carriers');
  const [{ id }, query] = await Promise.all([props.params, queryOf(props)]);
  const carrier = await read(readCarrier, { ...query, id });
  const mayEdit = !query.asOf && (await viewerMay('keep-registers'));
  return (
    <>
      <PageHeader
        title={carrier.name}
        back={{ href: '/carriers', label: t('title') }}
        tags={<CarrierStatus status={carrier.status} />}
      >
        {mayEdit && (
          <RecordButtons
            path="/carriers"
            id={id}
            version={carrier.version}
            isEnded={!!carrier.endedOn}
            end={endCarrierAction}
          />
        )}
        <ReportButton kind="carriers" id={id} upload="upload-carriers" />
      </PageHeader>
      <AsOfNotice query={query} />
      <Columns>
        <Panel title={t('carrier')}>
          <Facts>
            <Fact field="eik">{carrier.eik ?? t('withheld')}</Fact>
            <Fact field="address">
              <Address
                line={carrier.address}
                place={carrier.place}
                postcode={carrier.postcode}
                note={carrier.addressNote}
              />
            </Fact>
          </Facts>
        </Panel>
        <Panel title={t('licence')}>
          <Facts>
            <FieldFacts
              schema={carrierRowSchema}
              of={carrier}
              names={['licenceNumber', 'licenceKind', 'validFrom', 'validTo']}
            />
            {carrier.endedOn && <FieldFacts schema={carrierRowSchema} of={carrier} names={['endedOn']} />}
          </Facts>
        </Panel>
      </Columns>
      {carrier.licences.length > 1 && (
        <Panel title={t('licences')} flush>
          <DataTable
            label={t('licences')}
            rows={carrier.licences}
            empty={null}
            columns={[
              {
                field: 'licenceNumber',
                cell: (licence) => (
                  <Link href={recordHref(`/carriers/${licence.id}`, query)}>{licence.licenceNumber}</Link>
                ),
              },
              {
                field: 'licenceKind',
                cell: ({ licenceKind }) => <Code list="licenceKind" code={licenceKind} />,
              },
              { field: 'validFrom', cell: ({ validFrom }) => <When value={validFrom} /> },
              { field: 'validTo', cell: ({ validTo }) => <When value={validTo} /> },
              { field: 'status', cell: ({ status }) => <CarrierStatus status={status} /> },
            ]}
          />
        </Panel>
      )}
      <Timeline
        entries={carrier.history}
        fields={carrierRowSchema.shape}
        editHref={mayEdit ? () => `/carriers/${id}/edit` : undefined}
      >
        <AsOfPicker query={query} />
      </Timeline>
    </>
  );
}

import Link from '@mui/material/Link';
import { getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Address, When } from '@/components/value';
import { representativeRowSchema as schema } from '@/domain/representatives';
import { readRepresentative } from '@/services/representatives/read-representatives';
import { screenCaller, viewerMay } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { RecordButtons } from '../../_registers/record-buttons';
import { RecordStatus } from '../../_registers/record-status';
import { AsOfNotice, AsOfPicker, ReportButton } from '../../_registers/register-links';
import { Term } from '../../_registers/term';
import { endRepresentativeAction } from '../actions';

export const generateMetadata = titled((messages) => messages.representatives.representative);

export default async function RepresentativePage(props: PageProps): Promise<ReactNode> {
  const [t, { id }, query] = await Promise.all([
    getTranslations('representatives'),
    props.params,
    queryOf(props),
  ]);
  const record = await read(readRepresentative, { ...query, id });
  const mayEdit = !query.asOf && (await viewerMay('keep-registers'));
  const { actor } = await screenCaller();
  return (
    <>
      <PageHeader
        title={record.name}
        back={{ href: '/representatives', label: t('title') }}
        tags={<RecordStatus status={record.status} />}
      >
        {mayEdit && (
          <RecordButtons
            path="/representatives"
            id={id}
            version={record.version}
            isEnded={!!record.endedOn}
            end={endRepresentativeAction}
          />
        )}
        {record.insurerId === actor.insurerId && (
          <ReportButton kind="representatives" id={id} upload="upload-representatives" />
        )}
      </PageHeader>
      <AsOfNotice query={query} />
      <Columns>
        <Panel title={t('representative')}>
          <Facts>
            <FieldFacts schema={schema} of={record} names={['country', 'code']} />
            <Fact field="address">
              <Address
                line={record.address}
                place={record.place}
                postcode={record.postcode}
                city={record.city}
              />
            </Fact>
            <FieldFacts schema={schema} of={record} names={['phone', 'fax', 'email']} />
          </Facts>
        </Panel>
        <Panel title={t('insurer')}>
          <Facts>
            <Fact field="insurerName">
              {record.insurerId ? (
                <Link href={`/insurers/${record.insurerId}`}>{record.insurerName}</Link>
              ) : (
                record.insurerName
              )}
            </Fact>
            <FieldFacts
              schema={schema}
              of={record}
              names={['insurerCountry', 'insurerCode', 'appointedOn']}
            />
            {record.endedOn && <FieldFacts schema={schema} of={record} names={['endedOn']} />}
            {record.reportedOn && (await viewerMay('read-representatives')) && (
              <Fact field="reportedOn">
                <When value={record.reportedOn} />{' '}
                <Term dueOn={record.dueOn} receivedOn={record.reportedOn} />
              </Fact>
            )}
          </Facts>
        </Panel>
      </Columns>
      <Timeline
        entries={record.history}
        fields={schema.shape}
        editHref={mayEdit ? () => `/representatives/${id}/edit` : undefined}
      >
        <AsOfPicker query={query} />
      </Timeline>
    </>
  );
}

import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { getLocale, getTranslations } from 'next-intl/server';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { DataTable } from '@/components/list/data-table';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Timeline } from '@/components/timeline';
import { Address, Code, Country } from '@/components/value';
import type { TimelineEntry } from '@/domain/history';
import { insurerRowSchema as schema, licenceSchema } from '@/domain/insurers';
import { fieldLabel } from '@/messages';
import { readInsurer } from '@/services/insurers/read-insurer';
import { viewerMay } from '../../_lib/caller';
import { type PageProps, queryOf, read, titled } from '../../_lib/page';
import { RecordButtons } from '../../_registers/record-buttons';
import { AsOfNotice, AsOfPicker, ReportButton } from '../../_registers/register-links';
import { noticeColumns } from '../../licensing/notice-columns';
import { endInsurerAction } from '../actions';
import { InsurerTags } from '../insurer-tags';
import { Licences } from './licences';
import { Representatives } from './representatives';

export const generateMetadata = titled((messages) => messages.fields.insurerName);

function licenceNamed({ table, values }: TimelineEntry): ReactNode {
  if (table !== 'licences') return null;
  return (
    <>
      : <Code list="line" code={String(values.line)} />, <Country code={String(values.hostCountry)} />
    </>
  );
}

export default async function InsurerPage(props: PageProps): Promise<ReactNode> {
  const [t, locale, { id }, query] = await Promise.all([
    getTranslations('insurers'),
    getLocale(),
    props.params,
    queryOf(props),
  ]);
  const insurer = await read(readInsurer, { ...query, id });
  const mayEdit = !query.asOf && (await viewerMay('keep-registers'));
  const isStaff = await viewerMay('read-registers');
  const missing = isStaff ? insurer.missing : [];
  const path = `/insurers/${id}`;
  const editHref = ({ table, recordId }: TimelineEntry): string =>
    table === 'licences' ? `${path}/licences/${recordId}` : `${path}/edit`;

  return (
    <>
      <PageHeader
        title={insurer.name}
        back={{ href: '/insurers', label: t('title') }}
        tags={<InsurerTags status={insurer.status} missing={missing} />}
      >
        {mayEdit && (
          <RecordButtons
            path="/insurers"
            id={id}
            version={insurer.version}
            isEnded={!!insurer.endedOn}
            end={endInsurerAction}
          />
        )}
        <ReportButton kind="licensing" id={id} upload="upload-licensing" />
      </PageHeader>
      <AsOfNotice query={query} />
      {missing.length > 0 && (
        <Alert severity="warning">
          {t('missing', { what: missing.map((name) => fieldLabel(name, locale)).join('; ') })}
        </Alert>
      )}
      {mayEdit && !insurer.insurerCode && !insurer.endedOn && <Alert severity="info">{t('noCode')}</Alert>}
      <Columns>
        <Panel title={t('identity')}>
          <Facts>
            <FieldFacts
              schema={schema}
              of={insurer}
              names={['country', 'regime', 'identificationCode', 'insurerCode', 'lei', 'website']}
            />
            {insurer.endedOn && <FieldFacts schema={schema} of={insurer} names={['endedOn']} />}
            {isStaff && insurer.insurerCode && (
              <Fact label={t('business')}>
                <Link href={`/policies?insurerCode=${insurer.insurerCode}`}>{t('policies')}</Link>
                {' · '}
                <Link href={`/claims?insurerCode=${insurer.insurerCode}`}>{t('claims')}</Link>
              </Fact>
            )}
          </Facts>
        </Panel>
        <Panel title={t('headOffice')}>
          <Facts>
            <Fact field="address">
              <Address
                line={insurer.address}
                place={insurer.place}
                postcode={insurer.postcode}
                note={insurer.addressNote}
              />
            </Fact>
            <FieldFacts schema={schema} of={insurer} names={['phone', 'fax', 'email']} />
          </Facts>
        </Panel>
      </Columns>
      {insurer.country !== 'BG' && (
        <Panel title={t('local')}>
          <Facts>
            <FieldFacts schema={schema} of={insurer} names={['localName']} />
            <Fact field="localAddress">
              <Address line={insurer.localAddress} place={insurer.localPlace} />
            </Fact>
            <FieldFacts schema={schema} of={insurer} names={['localPhone', 'localFax', 'localEmail']} />
          </Facts>
        </Panel>
      )}
      <Licences licences={insurer.licences} editPath={mayEdit ? `${path}/licences` : undefined}>
        {mayEdit && <Button href={`${path}/licences/new`}>{t('addLicence')}</Button>}
      </Licences>
      <Representatives
        insurerId={id}
        serving={insurer.representatives}
        unrepresentedIn={insurer.unrepresentedIn}
      />
      {insurer.notices.length > 0 && (
        <Panel title={t('notices')} flush>
          <DataTable label={t('notices')} rows={insurer.notices} columns={noticeColumns} empty={null} />
        </Panel>
      )}
      <Timeline
        entries={insurer.history}
        fields={{ ...schema.shape, ...licenceSchema.shape }}
        partOf={licenceNamed}
        editHref={mayEdit ? editHref : undefined}
      >
        <AsOfPicker query={query} />
      </Timeline>
    </>
  );
}

'use client';

import Alert from '@mui/material/Alert';
import Button from '@mui/material/Button';
import Link from '@mui/material/Link';
import { useLocale, useTranslations } from 'next-intl';
import { type ReactNode, useState } from 'react';
import { Fact, Facts } from '@/components/facts';
import { Form } from '@/components/form/form';
import { Input } from '@/components/form/inputs';
import { PageHeader } from '@/components/page-header';
import { Columns, Panel } from '@/components/panel';
import { Code, Country, When } from '@/components/value';
import { purposeForm } from '@/domain/policy-requests';
import type { PolicyView } from '@/services/policies/read-policy';
import { PolicyTags } from '../policy-columns';
import { showPolicyAction } from './actions';
import { Documents } from './documents';
import { Operations } from './operations';
import { Parties } from './parties';
import { PolicyHistory } from './policy-history';
import { Premiums } from './premiums';
import { GroupVehicles, Vehicle } from './vehicle';

interface Props {
  withoutPersons: PolicyView;
  isOwn: boolean;
  seesRegisters: boolean;
}

function time(iso: string | null): ReactNode {
  return <When value={iso ? new Date(iso) : null} />;
}

export function PolicyPage({ withoutPersons, isOwn, seesRegisters }: Props): ReactNode {
  const t = useTranslations('policies');
  const claims = useTranslations('claims');
  const locale = useLocale();
  // A purpose holds for the page as it was loaded. A fresh load starts without personal data again.
  const [revealed, setRevealed] = useState<{ over: PolicyView; view: PolicyView }>();
  const view = revealed?.over === withoutPersons ? revealed.view : withoutPersons;
  const { policy, object, labels } = view;

  return (
    <>
      <PageHeader
        title={policy.number}
        back={{ href: '/policies', label: t('title') }}
        tags={<PolicyTags {...policy} />}
      >
        <Button href={`/claims?policyId=${policy.id}`}>{claims('title')}</Button>
        {isOwn && <Operations view={view} />}
      </PageHeader>
      {policy.unverified && <Alert severity="warning">{t('unverified')}</Alert>}
      {policy.origin === 'past' && <Alert severity="info">{t('past')}</Alert>}
      {policy.objects.length > 1 && <GroupVehicles objects={policy.objects} shown={object?.id} />}
      <Columns>
        <Panel title={t('policy')}>
          <Facts>
            <Fact field="kind">
              <Code list="policyKind" code={String(policy.kind)} />
            </Fact>
            <Fact field="insurerName">
              <Link href={`/insurers/${policy.insurerId}`}>{policy.insurerName}</Link>
            </Fact>
            <Fact field="concludedAt">{time(policy.concludedAt)}</Fact>
            <Fact field="startsAt">{time(policy.startsAt)}</Fact>
            <Fact field="endsAt">{time(policy.endsAt)}</Fact>
            {policy.terminatedAt && (
              <Fact field="terminatedAt">
                {time(policy.terminatedAt)} <div>{labels.terminationReason}</div>
              </Fact>
            )}
            {policy.annulledAt && <Fact field="annulledAt">{time(policy.annulledAt)}</Fact>}
            {policy.amendedAt && <Fact field="amendedAt">{time(policy.amendedAt)}</Fact>}
            <Fact field="instalments">{policy.instalments}</Fact>
            {policy.homeCountry && (
              <Fact field="homeCountry">
                <Country code={policy.homeCountry} />
              </Fact>
            )}
            {policy.recordType && (
              <Fact field="recordType">
                <Code list="recordType" code={policy.recordType} />
              </Fact>
            )}
            {policy.correctableUntil && <Fact field="correctableUntil">{time(policy.correctableUntil)}</Fact>}
          </Facts>
        </Panel>
        {object && (
          <Vehicle object={object} labels={labels} vehicleId={seesRegisters ? view.vehicleId : null} />
        )}
      </Columns>
      <Panel
        title={t('parties')}
        help={view.withPersons && isOwn && object?.source === 'mvr' ? t('mvrPersonsHidden') : undefined}
        flush={view.withPersons}
      >
        {view.withPersons ? (
          <Parties policy={policy} object={object} />
        ) : (
          <Form
            inline
            schema={purposeForm}
            submitLabel={t('reveal')}
            submit={({ purpose }) =>
              showPolicyAction({ id: policy.id, objectId: object?.id, purpose, locale })
            }
            onDone={(shown) => setRevealed({ over: withoutPersons, view: shown })}
          >
            <Input name="purpose" help={t('purposeHelp')} />
          </Form>
        )}
      </Panel>
      <Premiums policy={policy} object={object} />
      {object && object.type !== 'dealer-plate' && (
        <Documents object={object} stickerReasons={labels.stickerReasons} />
      )}
      <PolicyHistory entries={view.history} />
    </>
  );
}

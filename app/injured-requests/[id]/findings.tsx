import Alert from '@mui/material/Alert';
import Box from '@mui/material/Box';
import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { FormDialog } from '@/components/form/form-dialog';
import { Panel } from '@/components/panel';
import { When } from '@/components/value';
import { useWording } from '@/components/wording';
import { injuredRequestSchema, namedCarrierSchema } from '@/domain/injured';
import type { Contact, FoundPolicy } from '@/domain/injured-answer';
import type { CaseView } from '@/services/injured/show-request';
import { Deadline } from '../terms';
import { nameCarrierAction } from './actions';
import type { OpenedCase } from './opened-case';

const stack = { display: 'grid', gap: 2 };

export function ContactLines({ name, address, phone, email }: Contact): ReactNode {
  return (
    <div>
      <strong>{name}</strong>
      <div>{address}</div>
      {[phone, email].filter(Boolean).join(', ')}
    </div>
  );
}

function PolicyFacts({ policy, children }: { policy: FoundPolicy; children?: ReactNode }): ReactNode {
  return (
    <Facts>
      <Fact field="insurerName">
        <ContactLines {...policy.insurer} />
      </Fact>
      <Fact field="policyNumber">
        <Link href={policyHref(policy.policyId, policy.objectId)}>{policy.policyNumber}</Link>
      </Fact>
      <Fact field="cover">
        <When value={new Date(policy.startsAt)} /> – <When value={new Date(policy.endsAt)} />
      </Fact>
      {children}
    </Facts>
  );
}

export function Summary({ view: { request, vehicle, today } }: { view: CaseView }): ReactNode {
  const t = useTranslations();
  return (
    <Panel title={t('injured.accident')}>
      <Facts>
        <FieldFacts
          schema={injuredRequestSchema}
          of={request}
          names={['injuredOn', 'plate', 'wasPassenger']}
        />
        <Fact label={t('injuredCase.vehicle')}>
          {vehicle ? (
            <Link href={`/vehicles/${vehicle.id}`}>{vehicle.vin}</Link>
          ) : (
            t('injuredCase.unknownVehicle')
          )}
        </Fact>
        <Fact field="requestedOn">
          <When value={request.filedOn} />
        </Fact>
        <Fact field="answerDueOn">
          <Deadline dueOn={request.dueOn} metOn={request.answeredOn} today={today} />
        </Fact>
      </Facts>
    </Panel>
  );
}

export function Liability({ view: { request, facts } }: { view: CaseView }): ReactNode {
  const t = useTranslations('injuredCase');
  const country = useWording().country(request.applicantCountry);
  return (
    <Panel title={t('liability')}>
      <Box sx={stack}>
        {!facts.isCoveredAllDay && (
          <Alert severity="warning">{t(facts.liability.length > 0 ? 'partOfDay' : 'noPolicy')}</Alert>
        )}
        {facts.liability.map((policy) => (
          <PolicyFacts key={policy.policyId} policy={policy}>
            {(policy.representatives.length > 0 || request.applicantCountry !== 'BG') && (
              <Fact label={t('representative', { country })}>
                {policy.representatives.map((one) => (
                  <ContactLines key={one.name} {...one} />
                ))}
                {policy.representatives.length === 0 && t('noRepresentative')}
              </Fact>
            )}
          </PolicyFacts>
        ))}
      </Box>
    </Panel>
  );
}

export function Carriage({ view: { facts }, opened }: { view: CaseView; opened?: OpenedCase }): ReactNode {
  const t = useTranslations();
  const naming = opened && (
    <FormDialog
      label={t('injuredCase.nameCarrier')}
      help={t('injuredCase.nameCarrierHelp')}
      button={{ size: 'small' }}
      schema={namedCarrierSchema}
      defaults={opened.persons.request}
      submit={(values) => nameCarrierAction({ ...values, replaces: opened.replaces })}
      onDone={opened.reload}
    />
  );
  return (
    <Panel title={t('injuredCase.carriage')} actions={naming}>
      <Box sx={stack}>
        <Facts>
          <Fact label={t('injuredLetter.carrier')}>
            {facts.carrier ? <ContactLines {...facts.carrier} /> : t('injuredCase.noCarrier')}
          </Fact>
        </Facts>
        {facts.passengerPolicies.map((policy) => (
          <PolicyFacts key={policy.policyId} policy={policy} />
        ))}
        {facts.passengerPolicies.length === 0 && facts.carrier && (
          <Alert severity="warning">{t('injuredCase.noPolicy')}</Alert>
        )}
      </Box>
    </Panel>
  );
}

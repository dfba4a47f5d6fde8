import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { FormDialog } from '@/components/form/form-dialog';
import { Panel } from '@/components/panel';
import { useWording } from '@/components/wording';
import { injuredRequestSchema, interestSchema } from '@/domain/injured';
import { decideInterestAction } from './actions';
import { ContactLines } from './findings';
import type { OpenedCase } from './opened-case';

const APPLICANT = [
  'applicantName',
  'applicantAddress',
  'applicantCountry',
  'email',
  'phone',
  'letterLanguage',
  'injuryPlace',
  'particulars',
] as const;

export function Applicant({ persons }: OpenedCase): ReactNode {
  const t = useTranslations('injuredCase');
  return (
    <Panel title={t('applicant')}>
      <Facts>
        <FieldFacts schema={injuredRequestSchema} of={persons.request} names={APPLICANT} />
      </Facts>
    </Panel>
  );
}

export function Holders({ persons: { request, holders }, replaces, reload }: OpenedCase): ReactNode {
  const t = useTranslations('injuredCase');
  const wording = useWording();
  const deciding = (
    <FormDialog
      label={t('decide')}
      help={t('decideHelp')}
      button={{
        size: 'small',
        variant: request.claimedInterest && !request.legitimateInterest ? 'contained' : 'outlined',
      }}
      schema={interestSchema}
      defaults={request}
      submit={(values) => decideInterestAction({ ...values, replaces })}
      onDone={reload}
    />
  );
  return (
    <Panel title={t('holders')} help={t('holdersHelp')} actions={deciding}>
      <Facts>
        <FieldFacts schema={injuredRequestSchema} of={request} names={['claimedInterest']} />
        <FieldFacts schema={interestSchema} of={request} names={['legitimateInterest', 'interestGrounds']} />
        {holders.map((holder, index) => (
          <Fact key={index} label={wording.code('policyParty', holder.role)}>
            <ContactLines {...holder} />
          </Fact>
        ))}
        {holders.length === 0 && <Fact label={wording.code('policyParty', 'owner')}>{t('noHolders')}</Fact>}
      </Facts>
    </Panel>
  );
}

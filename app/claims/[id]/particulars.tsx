import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { Columns, Panel } from '@/components/panel';
import { Address, Money, When } from '@/components/value';
import type { ClaimAnswer } from '@/domain/claim-answer';
import { claimForm } from '@/domain/claims';
import type { Place } from '@/domain/settlements';
import { ClaimInsurer, DamagedObject } from '../claim-columns';

export function Particulars({ claim, place }: { claim: ClaimAnswer; place: Place | null }): ReactNode {
  const t = useTranslations('claims');
  const given = (['vin', 'plate', 'hostCountry'] as const).filter((name) => claim[name]);
  return (
    <Columns>
      <Panel title={t('claim')}>
        <Facts>
          <Fact field="insurerName">
            {claim.insurerId ? (
              <Link href={`/insurers/${claim.insurerId}`}>{claim.insurerName}</Link>
            ) : (
              <ClaimInsurer {...claim} />
            )}
          </Fact>
          <Fact field="policyNumber">
            {claim.policyId ? (
              <Link href={`/policies/${claim.policyId}`}>{claim.policyNumber}</Link>
            ) : (
              claim.policyNumber
            )}
          </Fact>
          <FieldFacts
            schema={claimForm}
            of={claim}
            names={[...given, 'claimType', 'damageKind', 'recourse', 'filedOn']}
          />
          <Fact field="registeredAt">
            <When value={new Date(claim.registeredAt)} />
          </Fact>
          <Fact field="reserve">
            <Money amount={claim.firstReserve} currency={claim.firstCurrency} />
          </Fact>
          {claim.courtAmount && (
            <Fact field="courtAmount">
              <Money amount={claim.courtAmount} currency={claim.courtCurrency} />
            </Fact>
          )}
        </Facts>
      </Panel>
      <Panel title={t('event')}>
        <Facts>
          <FieldFacts schema={claimForm} of={claim} names={['eventDate', 'eventType', 'eventCountry']} />
          <Fact field="eventSettlement">
            <Address line={null} place={place} />
          </Fact>
          <Fact field="damagedObject">
            <DamagedObject value={claim.damagedObject} />
          </Fact>
          <FieldFacts schema={claimForm} of={claim} names={['totalLoss', 'basis', 'protocolNumber']} />
        </Facts>
      </Panel>
    </Columns>
  );
}

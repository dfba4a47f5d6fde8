import Link from '@mui/material/Link';
import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { policyHref } from '@/app/policies/policy-href';
import { Fact, Facts, FieldFacts } from '@/components/facts';
import { Columns, Panel } from '@/components/panel';
import { Address, Money, When } from '@/components/value';
import { claimForm } from '@/domain/claims';
import type { ClaimView } from '@/services/claims/read-claim';
import { ClaimInsurer, DamagedObject } from '../claim-columns';

export function Particulars({ view: { claim, place, objectId, vehicles } }: { view: ClaimView }): ReactNode {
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
              <Link href={policyHref(claim.policyId, objectId)}>{claim.policyNumber}</Link>
            ) : (
              claim.policyNumber
            )}
          </Fact>
          {vehicles.insured && (
            <Fact label={t('insuredVehicle')}>
              <Link href={`/vehicles/${vehicles.insured.id}`}>{vehicles.insured.plate}</Link>
            </Fact>
          )}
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
            {vehicles.damaged ? (
              <Link href={`/vehicles/${vehicles.damaged.id}`}>{claim.damagedObject}</Link>
            ) : (
              <DamagedObject value={claim.damagedObject} />
            )}
          </Fact>
          <FieldFacts schema={claimForm} of={claim} names={['totalLoss', 'basis', 'protocolNumber']} />
        </Facts>
      </Panel>
    </Columns>
  );
}

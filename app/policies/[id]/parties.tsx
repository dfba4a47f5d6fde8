import { useTranslations } from 'next-intl';
import type { ReactNode } from 'react';
import { DataTable } from '@/components/list/data-table';
import { Address, Code } from '@/components/value';
import { useWording } from '@/components/wording';
import type { Address as StoredAddress } from '@/domain/parties';
import type { ObjectAnswer, PartyAnswer, PolicyAnswer } from '@/domain/policy-answer';

export function PartyAddress({ address }: { address: StoredAddress }): ReactNode {
  const { country } = useWording();
  const { settlement, settlementName: name, municipality, province, postcode } = address;
  const place =
    settlement && name ? { code: settlement, name, kind: null, municipality, province, postcode } : null;
  return (
    <Address
      line={address.line}
      place={place}
      postcode={postcode}
      city={country(address.country)}
      note={address.note}
    />
  );
}

export function Parties({ policy, object }: { policy: PolicyAnswer; object?: ObjectAnswer }): ReactNode {
  const t = useTranslations('policies');
  const byRole: [string, (PartyAnswer | null | undefined)[]][] = [
    ['policyholder', [policy.policyholder]],
    ['owner', object?.owners ?? []],
    ['coming-owner', [object?.comingOwner]],
    ['document-owner', [object?.documentOwner]],
    ['user', object?.users ?? []],
    ['driver', [object?.driver]],
  ];
  return (
    <DataTable
      label={t('parties')}
      rows={byRole.flatMap(([role, parties]) =>
        parties.flatMap((party) => (party ? [{ role, ...party }] : [])),
      )}
      empty={t('noParties')}
      columns={[
        { field: 'role', cell: ({ role }) => <Code list="policyParty" code={role} /> },
        { field: 'name', label: t('partyName'), cell: ({ name }) => name },
        {
          field: 'identifier',
          cell: ({ idType, id }) => (
            <>
              <Code list="idType" code={idType} /> {id}
            </>
          ),
        },
        { field: 'address', cell: ({ address }) => address && <PartyAddress address={address} /> },
      ]}
    />
  );
}

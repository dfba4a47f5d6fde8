import { and, eq, isNull } from 'drizzle-orm';
import { policyParties } from '@/db/schema/policies';
import { personKey } from '@/domain/identifiers';
import type { Party } from '@/domain/parties';
import type { Actor } from '@/domain/permissions';
import type { PartyRole } from '@/domain/policies';
import type { Findings } from '@/domain/refusal';
import type { LookedUp } from '@/domain/vehicles';
import type { Context } from '../use-case';
import { completeAddress, type Desk } from './desk';

export type PartyRow = Pick<
  typeof policyParties.$inferSelect,
  'role' | 'idType' | 'identifier' | 'name' | 'address' | 'isFromMvr'
>;

/** The parties of some roles. A role that is absent stays as it is, and an empty one is taken away. */
export type PartiesByRole = Partial<Record<PartyRole, PartyRow[]>>;

/** Art. 9(9)-(10): an insurer gets MVR's persons only into its own system. */
export function maySeeMvrPersons(actor: Actor): boolean {
  return actor.role !== 'insurer' || (actor.kind === 'client' && !actor.isIntermediary);
}

/** Without `findings`, the party is MVR's word and not the insurer's. */
export function partyRow(desk: Desk, role: PartyRole, party: Party, findings?: Findings): PartyRow {
  const address = party.address ? completeAddress(desk, party.address, findings?.within('address')) : null;
  return {
    role,
    idType: party.idType,
    identifier: party.id,
    name: party.name,
    address,
    isFromMvr: !findings,
  };
}

export function partiesFromMvr(desk: Desk, { owners, users, comingOwner }: LookedUp): PartiesByRole {
  const rows = (role: PartyRole, parties: Party[]): PartyRow[] =>
    parties.map((party) => partyRow(desk, role, party));
  return {
    owner: rows('owner', owners),
    user: rows('user', users),
    'coming-owner': rows('coming-owner', comingOwner ? [comingOwner] : []),
  };
}

type Given = { owners?: Party[] | null } & Partial<Record<'user' | 'driver' | 'documentOwner', Party | null>>;

export function partiesGiven(desk: Desk, given: Given, findings: Findings): PartiesByRole {
  const parties: PartiesByRole = {};
  if (given.owners) {
    const keys = given.owners.map(personKey);
    if (new Set(keys).size < keys.length) findings.add('owners', 'owner-repeated');
    parties.owner = given.owners.map((owner, index) =>
      partyRow(desk, 'owner', owner, findings.within(`owners.${index}`)),
    );
  }
  for (const [field, role] of [
    ['user', 'user'],
    ['driver', 'driver'],
    ['documentOwner', 'document-owner'],
  ] as const) {
    const party = given[field];
    if (party !== undefined)
      parties[role] = party ? [partyRow(desk, role, party, findings.within(field))] : [];
  }
  return parties;
}

export function isSamePerson(a: PartyRow, b: PartyRow): boolean {
  return a.idType === b.idType && a.identifier === b.identifier;
}

/** Annex 1, part 1: an owner by document is given only when it is not the owner. */
export function checkDocumentOwner({ actor }: Desk, parties: PartiesByRole, findings: Findings): void {
  // A refusal would tell an intermediary who MVR's owner is.
  const visible = parties.owner?.filter((owner) => !owner.isFromMvr || maySeeMvrPersons(actor)) ?? [];
  const isOwner = parties['document-owner']?.some((party) =>
    visible.some((owner) => isSamePerson(owner, party)),
  );
  if (isOwner) findings.add('documentOwner', 'same-as-owner');
}

export async function storedParties(
  { tx }: Context,
  policyId: string,
  objectId: string | null,
): Promise<(typeof policyParties.$inferSelect)[]> {
  const ofObject = objectId ? eq(policyParties.objectId, objectId) : isNull(policyParties.objectId);
  return tx
    .select()
    .from(policyParties)
    .where(and(eq(policyParties.policyId, policyId), ofObject, eq(policyParties.isRemoved, false)));
}

/**
 * Puts `parties` in place of those that have their roles. A correction rewrites who the parties always were;
 * a change, at `amendedAt`, keeps the time for which the former ones held, since their bonus-malus class rests on it.
 */
export async function replaceParties(
  context: Context,
  owner: { policyId: string; objectId: string | null },
  parties: PartiesByRole,
  amendedAt: Date | null,
): Promise<void> {
  const { tx, journal } = context;
  const stored = (await storedParties(context, owner.policyId, owner.objectId)).filter(
    ({ role }) => role in parties,
  );
  const wanted = Object.values(parties).flat();
  const matches = (a: PartyRow, b: PartyRow): boolean => a.role === b.role && isSamePerson(a, b);
  for (const { id } of stored.filter((old) => !wanted.some((party) => matches(old, party)))) {
    await tx.update(policyParties).set({ isRemoved: true, until: amendedAt }).where(eq(policyParties.id, id));
  }
  for (const party of wanted) {
    const since = stored.some((old) => matches(old, party)) ? undefined : amendedAt;
    const { policyId, objectId, role, idType, identifier } = policyParties;
    await tx
      .insert(policyParties)
      .values({ ...owner, ...party, since })
      .onConflictDoUpdate({
        target: [policyId, objectId, role, idType, identifier],
        set: { ...party, since, until: null, isRemoved: false },
      });
    journal.concerns({ idType: party.idType, id: party.identifier });
  }
}

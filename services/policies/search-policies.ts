import { and, eq, inArray, or, type SQL, sql } from 'drizzle-orm';
import { policies, policyObjects } from '@/db/schema/policies';
import { idTypes, isValidNumber, type PersonId } from '@/domain/identifiers';
import { foldPlate, foldVin } from '@/domain/plates';
import type { PolicySummary } from '@/domain/policy-answer';
import type { Context } from '../use-case';
import { policiesInScope } from './answer';
import { summarise } from './list-policies';

const SHOWN = 25;

/** The type of an identifier is never guessed, so a number stands for each kind of person that it could be. */
function personsNumbered(text: string): PersonId[] {
  return idTypes.filter((idType) => isValidNumber(idType, text)).map((idType) => ({ idType, id: text }));
}

export function couldBePerson(text: string): boolean {
  return personsNumbered(text).length > 0 || /\p{L}{2,}\W+\p{L}{2,}/u.test(text);
}

/**
 * Policies by plate, chassis, number, sticker or card, and, for a stated purpose, by a party's identifier or whole name.
 * `objectId` is the vehicle that was asked for, within a group policy.
 */
export async function searchPolicies(
  context: Context,
  text: string,
  { byPerson }: { byPerson: boolean },
): Promise<(PolicySummary & { objectId?: string })[]> {
  const { tx, actor, journal } = context;
  const numbers = sql`(${text}, ${text.toUpperCase().replaceAll(' ', '')})`;
  const isNamed = or(eq(policyObjects.plate, foldPlate(text)), eq(policyObjects.vin, foldVin(text)));
  const ways: SQL[] = [
    sql`select policy_id from policy_objects where ${isNamed}`,
    sql`select id from policies where number in ${numbers}`,
    sql`select policy_id from green_cards c join policy_objects o on o.id = c.object_id where c.number in ${numbers}`,
  ];
  if (/^\d{1,9}$/.test(text)) {
    ways.push(
      sql`select policy_id from stickers s join policy_objects o on o.id = s.object_id where s.number = ${Number(text)}`,
    );
  }
  if (byPerson) {
    // A match would tell an insurer's user whom MVR named (art. 9(9)).
    const isKnown = sql`(not is_removed or until is not null) and not (is_from_mvr and ${actor.role === 'insurer'}::boolean)`;
    ways.push(
      sql`select policy_id from policy_parties where identifier = ${text} and ${isKnown}`,
      // Thousands bear a common name, and so only those recorded last come into question.
      sql`(select policy_id from (
        select distinct party.changed_at, policy_id from policy_parties party join policies on policies.id = policy_id
        where lower(name) collate "C" = lower(${text}::text collate bulgarian) collate "C"
          and ${isKnown} and ${policiesInScope(actor) ?? sql`true`}
        order by party.changed_at desc limit ${SHOWN}) latest)`,
    );
    personsNumbered(text).forEach((person) => journal.concerns(person));
  }
  const found = await summarise(
    context,
    sql`${policies.id} = any(array(${sql.join(ways, sql` union `)}))`,
    SHOWN,
  );
  const groups = found.filter(({ objectCount }) => objectCount > 1).map(({ id }) => id);
  if (groups.length === 0) return found;
  const named = await tx
    .select({ id: policyObjects.id, policyId: policyObjects.policyId })
    .from(policyObjects)
    .where(and(inArray(policyObjects.policyId, groups), isNamed));
  return found.map((policy) => ({
    ...policy,
    objectId: named.find(({ policyId }) => policyId === policy.id)?.id,
  }));
}

import { and, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { accidentProtocols } from '@/db/schema/accidents';
import { insurers } from '@/db/schema/insurers';
import type { Accident } from '@/domain/accident-answer';
import { originOf, personFields, personsOf } from '@/domain/accidents';
import type { Actor } from '@/domain/permissions';
import { found, Refusal } from '@/domain/refusal';
import type { Context } from '../use-case';
import { inScope } from './linking';

export type Protocol = Accident['protocols'][number];

/** The table, for the SQL fragments that take a protocol. */
export const protocol = sql`${accidentProtocols}`;

export function withoutPersons<T extends object>(values: T): T {
  const isPersonal = (name: string): boolean => personFields.some((field) => field === name);
  return Object.fromEntries(Object.entries(values).filter(([name]) => !isPersonal(name))) as T;
}

/** Reads and journals protocols in the caller's scope, the police's first. */
export async function readProtocols(
  { tx, actor, journal }: Context,
  condition: SQL,
  { withPersons }: { withPersons: boolean },
): Promise<Protocol[]> {
  const { changeId, changedAt, insurerId, pair, ...columns } = getTableColumns(accidentProtocols);
  const stored = await tx
    .select({ ...columns, insurerCode: insurers.insurerCode })
    .from(accidentProtocols)
    .leftJoin(insurers, eq(insurers.id, insurerId))
    .where(and(condition, inScope(protocol, actor.insurerId)))
    .orderBy(columns.kind, sql`${columns.origin} <> 'K'`, columns.number, columns.id);
  const protocols = withPersons ? stored : stored.map(withoutPersons);
  journal.gave(accidentProtocols, protocols);
  for (const person of protocols.flatMap(personsOf)) journal.concerns(person);
  return protocols;
}

export function mayChange(actor: Actor, { origin }: Pick<Protocol, 'origin'>): boolean {
  return (originOf(actor) ?? origin) === origin;
}

/** Finds a protocol that the caller may change. Nothing of it is given out. */
export async function findOwnProtocol(
  { tx, actor }: Context,
  id: string,
): Promise<typeof accidentProtocols.$inferSelect> {
  const [stored] = await tx
    .select()
    .from(accidentProtocols)
    .where(and(eq(accidentProtocols.id, id), inScope(protocol, actor.insurerId)));
  if (!mayChange(actor, found(stored))) throw new Refusal('forbidden', 'not-your-origin');
  return found(stored);
}

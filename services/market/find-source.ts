import { sql } from 'drizzle-orm';
import { query } from '@/db/connection';
import { recordId } from '@/domain/fields';
import type { Context } from '../use-case';
import type { RecordSummary } from './record-view';

export interface Source {
  register: 'policies' | 'claims';
  id: string;
  version: number;
  number: string;
}

/** The policy or the claim in the Fund's registers whose id or number a record has as its identifier. */
export async function findSource(
  { tx, actor, journal }: Context,
  { level, insurerId, identifier }: RecordSummary,
): Promise<Source | null> {
  if (insurerId !== (actor.insurerId ?? insurerId)) return null;
  const register = level === 'claim' ? 'claims' : 'policies';
  const id = recordId.safeParse(identifier).data ?? null;
  const byId =
    level === 'claim' ? sql`${id}::uuid` : sql`(select policy_id from policy_objects where id = ${id}::uuid)`;
  // A vehicle of a group has the Fund's number, followed by its own position.
  const number = level === 'claim' ? identifier : identifier.replace(/(?<=^BG\/\d\d\/[^/]+)\/\d+$/, '');
  const [source] = await query<Omit<Source, 'register'>>(
    tx,
    sql`select id, version, number from ${sql.identifier(register)}
        where insurer_id = ${insurerId} and (id = ${byId} or number = ${number})`,
  );
  if (!source) return null;
  journal.gave(register, [source], ['number']);
  return { ...source, register };
}

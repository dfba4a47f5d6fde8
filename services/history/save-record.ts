import { eq } from 'drizzle-orm';
import type { PgColumn, PgTable } from 'drizzle-orm/pg-core';
import { only } from '@/db/connection';
import { differences, type Seen } from '@/domain/history';
import { found, Refusal } from '@/domain/refusal';
import type { Context } from '../use-case';
import { beginChange } from './begin-change';
import { timeline } from './timeline';

export type RegisterTable = PgTable & { id: PgColumn; version: PgColumn };

type Save<T extends RegisterTable> = { reason?: string | null } & (
  { values: T['$inferInsert']; replaces?: Seen } | { values: Partial<T['$inferInsert']>; replaces: Seen }
);

/** Adds a record, or replaces the version that the author saw. */
export async function saveRecord<T extends RegisterTable>(
  context: Context,
  register: T,
  { values, reason, replaces }: Save<T>,
): Promise<Seen> {
  const { tx, journal } = context;
  const table: RegisterTable = register;
  const identity = { id: table.id, version: table.version };
  if (replaces) await refuseIfReplaced(context, table, replaces);
  await beginChange(context, { reason });
  const written = replaces
    ? await tx.update(table).set(values).where(eq(table.id, replaces.id)).returning(identity)
    : await tx.insert(table).values(values).returning(identity);
  // The trigger skips an update that changes nothing.
  const saved = (replaces && written.length === 0 ? replaces : only(written)) as Seen;
  journal.wrote(table, saved);
  return saved;
}

export async function refuseIfReplaced({ tx }: Context, table: RegisterTable, seen: Seen): Promise<void> {
  const [stored] = await tx
    .select({ version: table.version })
    .from(table)
    .where(eq(table.id, seen.id))
    .for('update');
  if (found(stored).version === seen.version) return;

  const versions = await timeline(tx, [table, [seen.id]]);
  const latest = only(versions);
  const before = versions.find(({ version }) => version === seen.version)?.values ?? {};
  throw replacedMeanwhile(latest.author, differences(before, latest.values));
}

/** The refusal of a save over someone else's version, with what they changed. */
export function replacedMeanwhile(author: string, changes: ReturnType<typeof differences>): Refusal {
  const changed = changes.map(({ field, before, after }) => ({
    field,
    code: 'changed-meanwhile',
    params: { before: String(before ?? '—'), after: String(after ?? '—') },
  }));
  return new Refusal('conflict', 'replaced-meanwhile', { author }, changed);
}

import { and, eq, gte, inArray, lt, type SQL, sql } from 'drizzle-orm';
import type { z } from 'zod';
import { journalEntries as entries } from '@/db/schema/journal';
import { type PersonId, personKey } from '@/domain/identifiers';
import type { journalFilters } from '@/domain/journal';
import { type Actor, may } from '@/domain/permissions';
import { when } from '../listing';

export const insurerName = sql<string | null>`
  (select name from insurers where insurers.id = journal_entries.insurer_id)`;

/** Art. 9(3): KFN sees what insurers asked, and nothing else. */
export function inScope(actor: Actor): SQL | undefined {
  return may(actor, 'read-journal') ? undefined : eq(entries.role, 'insurer');
}

/** The first half repeats the condition of the index, which the planner cannot infer. */
export function namesPerson(person: PersonId): SQL {
  return sql`(${entries.persons} <> '{}' and ${entries.persons} @> array[${personKey(person)}::text])`;
}

/** `names` is an array of `table:id`. */
export function namesRecord(names: SQL): SQL {
  return sql`(${entries.records} <> '{}' and ${entries.records} && ${names})`;
}

/** Trying each table lets the index find a bare id. */
function inAnyTable(id: string): SQL {
  return sql`array(
    select (relname || ':' || ${id}) collate "default" from pg_class
    where relkind = 'r' and not relispartition and relnamespace = current_schema::regnamespace)`;
}

/** Finds the few matches first. Left alone, the planner walks the whole journal by time in search of a page of them. */
function byIndex(condition: SQL): SQL {
  return sql`${entries.id} = any(array(select id from ${entries} where ${condition}))`;
}

export function entriesMatching(
  actor: Actor,
  filters: Partial<z.output<typeof journalFilters>>,
): SQL | undefined {
  const { idType, id } = filters;
  return and(
    inScope(actor),
    when(filters.actorName, (name) => inArray(entries.actorName, [...new Set([name, name.toLowerCase()])])),
    when(filters.role, (role) => eq(entries.role, role)),
    when(filters.insurerId, (insurerId) => eq(entries.insurerId, insurerId)),
    idType && id ? byIndex(namesPerson({ idType, id })) : undefined,
    when(filters.recordId, (recordId) => byIndex(namesRecord(inAnyTable(recordId)))),
    when(filters.event, (event) => eq(entries.event, event)),
    when(filters.outcome, (outcome) => eq(entries.outcome, outcome)),
    when(filters.since, (since) => gte(entries.at, since)),
    when(filters.until, (until) => lt(entries.at, until)),
  );
}

/** Entries, as the journal names the records that a read gave. */
export function asRecords(rows: readonly { id: number | string }[]): { id: string }[] {
  return rows.map(({ id }) => ({ id: String(id) }));
}

/** An entry that was tampered with must still open, since verification points the auditor at it. */
export function parseStored(text: string | null): unknown {
  try {
    return JSON.parse(text ?? 'null');
  } catch {
    return text;
  }
}

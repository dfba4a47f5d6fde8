import { isDeepStrictEqual } from 'node:util';
import { type SQL, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { type Facts, identifierOn, identifiersOf } from '@/domain/itemised/facts';
import type { Tally } from '@/domain/itemised/reports';

/** What an insurer calls a record. */
export interface Name {
  insurerId: string;
  level: string;
  identifier: string;
}

export interface Shelved {
  id: string;
  level: string;
  contractId: string | null;
  facts: Facts;
  isDeleted: boolean;
}

const keyOf = ({ insurerId, level, identifier }: Name): string => `${insurerId} ${level} ${identifier}`;

function namesOf(record: Shelved | undefined): Map<string, Name> {
  if (!record || record.isDeleted) return new Map();
  const names = identifiersOf(record.facts).map(({ holder = '', value }) => ({
    insurerId: holder,
    level: record.level,
    identifier: value ?? '',
  }));
  return new Map(names.map((name) => [keyOf(name), name]));
}

/** The first value of each row, as an array. */
function firsts(rows: unknown[][]): SQL {
  return sql`array(select jsonb_array_elements_text(${JSON.stringify(rows.map(([first]) => first))}::text::jsonb))`;
}

/**
 * The stored records that one batch of a report names. It is read in one query, and its changes are written together.
 * Each query names its keys outright: given a plain join, the planner may read all of a table that it believes empty.
 */
export class Shelf {
  private readonly byName = new Map<string, Shelved>();
  private readonly changes = new Map<string, { before?: Shelved; after: Shelved }>();

  static async load(tx: Database, names: Name[]): Promise<Shelf> {
    const shelf = new Shelf();
    const found = await query<Shelved>(
      tx,
      sql`select r.id, r.level, r.contract_id as "contractId", r.facts, r.is_deleted as "isDeleted"
          from jsonb_to_recordset(${JSON.stringify(names)}::text::jsonb) as name("insurerId" uuid, level text, identifier text),
          lateral (select * from itemised_records where id = (select record_id from itemised_identifiers i
            where (i.identifier, i.level, i.insurer_id) = (name.identifier, name.level, name."insurerId")) limit 1) r`,
    );
    for (const record of found) for (const key of namesOf(record).keys()) shelf.byName.set(key, record);
    return shelf;
  }

  find(name: Name): Shelved | undefined {
    return this.byName.get(keyOf(name));
  }

  /** An identifier of the record that another one has. */
  takenName(record: Shelved): string | undefined {
    const isTaken = ([key]: [string, Name]): boolean => (this.byName.get(key)?.id ?? record.id) !== record.id;
    return [...namesOf(record)].find(isTaken)?.[1].identifier;
  }

  put(before: Shelved | undefined, after: Shelved): keyof Tally {
    if (before && isDeepStrictEqual(before, after)) return 'unchanged';
    for (const key of namesOf(before).keys()) this.byName.delete(key);
    for (const key of namesOf(after).keys()) this.byName.set(key, after);
    this.changes.set(after.id, { before, ...this.changes.get(after.id), after });
    return after.isDeleted ? 'deleted' : before ? 'changed' : 'added';
  }

  async save(tx: Database, reportId: string): Promise<void> {
    const changes = [...this.changes.values()];
    const rowOf = ({ after }: { after: Shelved }): unknown[] => {
      const { holder, value } = identifierOn(after.facts) ?? {};
      return [after.id, after.level, holder, value, after.contractId, after.facts, after.isDeleted, reportId];
    };
    const added = changes.filter(({ before }) => !before).map(rowOf);
    const changed = changes.filter(({ before }) => before).map(rowOf);
    const columns = [
      'id',
      'level',
      'insurer_id',
      'identifier',
      'contract_id',
      'facts',
      'is_deleted',
      'report_id',
    ];
    if (added.length > 0) await copyRows(tx, 'itemised_records', columns, [added]);
    if (changed.length > 0)
      await tx.execute(sql`
        update itemised_records set insurer_id = (item ->> 2)::uuid, identifier = item ->> 3, contract_id = (item ->> 4)::uuid,
          facts = item -> 5, is_deleted = (item -> 6)::boolean, report_id = ${reportId}
        from jsonb_array_elements(${JSON.stringify(changed)}::text::jsonb) item
        where id = (item ->> 0)::uuid and id = any(${firsts(changed)}::uuid[])`);

    const onlyIn = (one?: Shelved, other?: Shelved): unknown[][] => {
      const kept = namesOf(other);
      const names = [...namesOf(one)].filter(([key]) => !kept.has(key));
      return names.map(([, { identifier, level, insurerId }]) => [identifier, level, insurerId, one?.id]);
    };
    const freed = changes.flatMap(({ before, after }) => onlyIn(before, after));
    const taken = changes.flatMap(({ before, after }) => onlyIn(after, before));
    if (freed.length > 0)
      await tx.execute(sql`
        delete from itemised_identifiers using jsonb_array_elements(${JSON.stringify(freed)}::text::jsonb) item
        where (identifier, level, insurer_id) = (item ->> 0, item ->> 1, (item ->> 2)::uuid)
          and identifier = any(${firsts(freed)})`);
    if (taken.length > 0)
      await copyRows(tx, 'itemised_identifiers', ['identifier', 'level', 'insurer_id', 'record_id'], [taken]);
  }
}

import { randomBytes } from 'node:crypto';
import { getTableName, type Table } from 'drizzle-orm';
import { type Database, database } from '@/db/connection';
import { databaseErrorOf } from '@/db/errors';
import { insertAll } from '@/db/insert-all';
import { journalEntries } from '@/db/schema/journal';
import { together } from '@/db/together';
import { type PersonId, personKey } from '@/domain/identifiers';
import type { Actor, Caller } from '@/domain/permissions';
import type { JournalEvent } from '@/messages';
import { now } from '../clock';
import { sha256 } from './chain';

interface RecordVersion {
  id: string;
  version?: number;
}

/** Records of one table that an entry covers. With no fields, they were written and not read. */
export interface Given {
  table: string;
  fields: string[];
  records: RecordVersion[];
}

/** What an entry says was given, and about whom. */
export interface Disclosure {
  given: Given[];
  persons: string[];
  answer?: unknown;
}

export type PersonalValues = Pick<
  typeof journalEntries.$inferSelect,
  'actorName' | 'address' | 'purpose' | 'condition' | 'answer' | 'persons'
>;

/** Binds an entry to its personal values. Once they and the salt are erased, it reveals nothing. */
export function commitTo(values: PersonalValues, salt: Buffer): Buffer {
  const { actorName, address, purpose, condition, answer, persons } = values;
  const text = JSON.stringify([actorName, address, purpose, condition, answer, persons]);
  return sha256(salt, text);
}

type Row = typeof journalEntries.$inferInsert;

const commitEntry = together(async (rows: Row[]): Promise<Promise<void>[]> => {
  try {
    await insertAll(database(), journalEntries, rows);
    return [];
  } catch (error) {
    // A value that the database refuses must fail only the call that brought it.
    if (!/^(22|23|54)/.test(databaseErrorOf(error)?.code ?? '')) throw error;
    return rows.map((row) => insertAll(database(), journalEntries, [row]));
  }
});

/** The journal entry of one call, which the use case fills in as it goes. */
export class EntryDraft {
  private readonly given: Given[] = [];
  private readonly persons = new Set<string>();
  private actor: Actor;
  private answer: unknown;
  private refusal: string | null = null;

  /** The condition's `purpose` and its `idType` and `id`, where it has them, are also filed as such. */
  constructor(
    private readonly caller: Caller,
    private readonly event: JournalEvent,
    private readonly condition: unknown,
  ) {
    this.actor = caller.actor;
    const { idType, id } = Object(condition) as Partial<PersonId>;
    if (idType && id) this.concerns({ idType, id });
  }

  gave(table: Table | string, rows: readonly RecordVersion[], fields = Object.keys(rows[0] ?? {})): void {
    if (rows.length === 0) return;
    const records = rows.map(({ id, version }) => ({ id, version }));
    this.given.push({ table: typeof table === 'string' ? table : getTableName(table), fields, records });
  }

  wrote(table: Table, row: RecordVersion): void {
    this.gave(table, [row], []);
  }

  concerns(person: PersonId): void {
    this.persons.add(personKey(person));
  }

  /** What was computed for the caller, as against read from a record. */
  answered(answer: unknown): void {
    this.answer = answer;
  }

  /** Marks the entry refused in a call that commits all the same, such as a failed sign-in. */
  refused(code: string): void {
    this.refusal = code;
  }

  /** Names the account that a visitor turned out to be. */
  identified(actor: Actor): void {
    this.actor = actor;
  }

  disclosure(): Disclosure {
    return { given: this.given, persons: [...this.persons], answer: this.answer };
  }

  /** The entry of a call that is given an earlier call's answer again. */
  repeating({ given, persons, answer }: Disclosure, firstAnsweredAt: Date): EntryDraft {
    const entry = new EntryDraft(this.caller, this.event, { ...(this.condition as object), firstAnsweredAt });
    entry.given.push(...given);
    for (const person of persons) entry.persons.add(person);
    entry.answered(answer);
    return entry;
  }

  /** Joins a transaction. Without one it resolves once it has committed, together with other calls' entries. */
  write(tx?: Database): Promise<void> {
    return tx ? insertAll(tx, journalEntries, [this.row()]) : commitEntry(this.row());
  }

  private row(): Row {
    const { purpose, ...condition } = Object(this.condition) as { purpose?: string | null };
    const personal: PersonalValues = {
      actorName: this.actor.name,
      address: this.caller.address,
      purpose: purpose ?? null,
      condition: JSON.stringify(condition, (_, value: unknown) => value ?? undefined),
      answer: this.answer === undefined ? null : JSON.stringify(this.answer),
      persons: [...this.persons],
    };
    const salt = randomBytes(16);
    return {
      at: now(),
      event: this.event,
      outcome: this.refusal ? 'refused' : 'done',
      refusal: this.refusal,
      door: this.caller.door,
      role: this.actor.role,
      actorId: this.actor.id,
      insurerId: this.actor.insurerId,
      records: this.given.flatMap(({ table, records }) => records.map(({ id }) => `${table}:${id}`)),
      given: JSON.stringify(this.given),
      ...personal,
      salt,
      commitment: commitTo(personal, salt),
    };
  }
}

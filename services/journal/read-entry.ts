import { and, eq, getTableColumns, gte, isNotNull } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import {
  journalCheckpoints,
  journalEntries as entries,
  journalSeals,
  journalStamps,
} from '@/db/schema/journal';
import { integer } from '@/domain/fields';
import { personOf } from '@/domain/journal';
import { found } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import type { Given } from './entry-draft';
import { asRecords, inScope, insurerName, parseStored } from './entry-view';
import { givenValues } from './given-values';

const SHOWN_PERSONS = 100;

interface Seal {
  position: number;
  hash: string;
  signedAt: Date | null;
  /** The first time stamp that covers the entry. */
  stampedAt: Date | null;
}

async function sealOf(db: Database, entryId: number): Promise<Seal | null> {
  const [seal] = await db.select().from(journalSeals).where(eq(journalSeals.entryId, entryId));
  if (!seal) return null;
  const [checkpoint] = await db
    .select()
    .from(journalCheckpoints)
    .where(gte(journalCheckpoints.position, seal.position))
    .orderBy(journalCheckpoints.position)
    .limit(1);
  const [stamp] = await db
    .select({ at: journalStamps.at })
    .from(journalStamps)
    .where(gte(journalStamps.position, seal.position))
    .orderBy(journalStamps.position)
    .limit(1);
  const times = { signedAt: checkpoint?.at ?? null, stampedAt: stamp?.at ?? null };
  return { position: seal.position, hash: seal.hash.toString('hex'), ...times };
}

const givenSchema: z.ZodType<Given[]> = z
  .object({
    table: z.string(),
    fields: z.string().array(),
    records: z.object({ id: z.string(), version: z.int().optional() }).array(),
  })
  .array()
  .catch([]);

export const readEntry = defineUseCase({
  event: 'read-journal-entry',
  permission: 'read-insurers-journal',
  input: z.object({ id: integer(1, Number.MAX_SAFE_INTEGER) }),
  async run({ tx, actor, journal }, { id }) {
    const { salt, commitment, erasureMark, records, ...columns } = getTableColumns(entries);
    const [row] = await tx
      .select({ ...columns, insurerName, isErased: isNotNull(erasureMark).mapWith(Boolean) })
      .from(entries)
      .where(and(eq(entries.id, id), inScope(actor)));
    const stored = found(row);
    const keys = stored.persons ?? [];
    const parts = givenSchema.parse(parseStored(stored.given));
    const entry = {
      ...stored,
      condition: parseStored(stored.condition),
      answer: parseStored(stored.answer),
      persons: keys.slice(0, SHOWN_PERSONS).map(personOf),
      personCount: keys.length,
      given: await Promise.all(parts.map((part) => givenValues(tx, part, keys))),
      seal: await sealOf(tx, id),
    };

    journal.gave(entries, asRecords([entry]), Object.keys(entry));
    for (const part of entry.given.filter((each) => each.columns.length > 0)) {
      journal.gave(
        part.table,
        part.records,
        part.columns.map(({ name }) => name),
      );
    }
    const shownWords = new Set(JSON.stringify(entry).match(/\w+/g));
    for (const person of keys.map(personOf)) if (shownWords.has(person.id)) journal.concerns(person);
    return entry;
  },
});

export type Entry = Awaited<ReturnType<typeof readEntry>>;

import { and, inArray, isNotNull } from 'drizzle-orm';
import { type Database, only } from '@/db/connection';
import { insertAll } from '@/db/insert-all';
import { offenceFeed, offences, refusedOffences } from '@/db/schema/offences';
import { offenceService } from '@/domain/mvr';
import { offenceRowSchema } from '@/domain/offences';
import { importRows } from '../imports/import-rows';
import { lockTables } from '../imports/write-plan';
import { type Context, defineUseCase } from '../use-case';
import { offencesFile } from './file';

interface Item {
  position: number;
  /** Null where it cannot be read. */
  number: string | null;
  values: Record<string, string>;
}

/** Stands in for a list or an object, which could pass for text. Every field refuses it. */
const NOT_TEXT = '\0';

/** Only the known fields are read, so that MVR can add others. */
function itemAt(position: number, sent: unknown): Item {
  const textOf = (name: string): string => {
    const value = (Object(sent) as Record<string, unknown>)[name] ?? '';
    return typeof value === 'object' ? NOT_TEXT : String(value).trim();
  };
  const values = Object.fromEntries(Object.keys(offenceRowSchema.shape).map((name) => [name, textOf(name)]));
  return { position, values, number: offenceRowSchema.shape.number.safeParse(values.number).data ?? null };
}

/** An import takes each offence once, so a second item about one waits for the next round. */
function untilRepeated(items: Item[]): Item[] {
  const numbers = items.map(({ number }) => number);
  const repeat = numbers.findIndex((number, index) => number && numbers.indexOf(number) < index);
  return repeat < 0 ? items : items.slice(0, repeat);
}

const numbersOf = (items: Item[]): string[] => items.flatMap(({ number }) => number ?? []);

/** A revocation is final, so an item that knows nothing of it is an old one, sent again. */
async function withoutStale(tx: Database, items: Item[]): Promise<Item[]> {
  const revoked = await tx
    .select({ number: offences.number })
    .from(offences)
    .where(and(inArray(offences.number, numbersOf(items)), isNotNull(offences.revokedOn)));
  const numbers = new Set<string | null>(revoked.map(({ number }) => number));
  return items.filter(({ number, values }) => values.revokedOn || !numbers.has(number));
}

/** Stores the good items and lists the bad ones. A good item takes earlier ones of its number off that list. */
async function importItems(context: Context, items: Item[]): Promise<void> {
  const { tx, now } = context;
  const rows = items.map(({ values }) => values);
  const results = await importRows(context, offencesFile, rows, { skipRefused: true });
  const judged = items.map((item, index) => ({ ...item, problems: results[index]?.errors ?? [] }));
  const good = judged.filter(({ problems }) => problems.length === 0);
  const bad = judged.filter(({ problems }) => problems.length > 0);
  await tx.delete(refusedOffences).where(inArray(refusedOffences.number, numbersOf(good)));
  await insertAll(
    tx,
    refusedOffences,
    bad.map(({ position, number, problems }) => ({ position, number, problems, at: now })),
  );
}

/** Stores a page's unread items together with the position that they reach, and gives that position. */
export const storeOffences = defineUseCase({
  event: 'store-offences',
  permission: 'run-jobs',
  input: offenceService.answer,
  condition: ({ after, items }) => ({ after, items: items.length }),
  async run(context, page): Promise<number> {
    const { tx } = context;
    // The lock also makes a second run wait, and then find its page read.
    await lockTables({ tx, kind: offencesFile });
    const feed = only(await tx.select().from(offenceFeed));
    const sent = page.items.map((item, index) => itemAt(page.after + index + 1, item));
    const unread = untilRepeated(sent.filter(({ position }) => position > feed.position));
    await importItems(context, await withoutStale(tx, unread));
    const position = feed.position + unread.length;
    await tx.update(offenceFeed).set({ position });
    return position;
  },
});

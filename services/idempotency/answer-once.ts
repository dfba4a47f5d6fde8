import { and, eq, lt, sql } from 'drizzle-orm';
import { type Database, database, transaction } from '@/db/connection';
import { firstAnswers } from '@/db/schema/idempotency';
import { IDEMPOTENCY_HOURS } from '@/domain/api';
import type { Idempotency } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { now } from '../clock';
import type { Disclosure, EntryDraft } from '../journal/entry-draft';
import { pseudonym } from '../keys';
import { inTurn } from './in-turn';

interface Call<Prepared, Result> {
  journal: EntryDraft;
  prepare(): Promise<Prepared>;
  run(tx: Database, prepared: Prepared): Promise<Result>;
}

type FirstAnswer = typeof firstAnswers.$inferSelect;

/**
 * Makes a call once for each key, and gives every repeat the first result, as JSON has it.
 * The result is stored in the call's own transaction, so a crash or a refusal leaves neither.
 */
export function answerOnce<Prepared, Result>(
  { clientId, key: given, digest }: Idempotency,
  { journal, prepare, run }: Call<Prepared, Result>,
): Promise<Result> {
  const key = pseudonym(`${clientId} ${given}`);

  async function findFirst(db: Database): Promise<FirstAnswer | undefined> {
    const isOwn = and(eq(firstAnswers.clientId, clientId), eq(firstAnswers.key, key));
    return (await db.select().from(firstAnswers).where(isOwn))[0];
  }

  async function replay(db: Database, first: FirstAnswer): Promise<Result> {
    if (first.request !== pseudonym(await digest())) throw new Refusal('invalid', 'idempotency-key-reused');
    await journal.repeating(first.disclosure as Disclosure, first.answeredAt).write(db);
    return JSON.parse(first.answer) as Result;
  }

  return inTurn(key, async () => {
    const first = await findFirst(database());
    if (first) return replay(database(), first);

    const prepared = await prepare();
    const request = pseudonym(await digest());
    return transaction(async (tx) => {
      // The same request may have reached another server.
      await tx.execute(sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`);
      const rival = await findFirst(tx);
      if (rival) return replay(tx, rival);

      const result = await run(tx, prepared);
      const answer = JSON.stringify(result ?? null);
      const disclosure = journal.disclosure();
      await tx.insert(firstAnswers).values({ clientId, key, request, answer, disclosure, answeredAt: now() });
      return result;
    });
  });
}

export async function forgetOldAnswers(): Promise<void> {
  const oldest = new Date(now().getTime() - IDEMPOTENCY_HOURS * 3_600_000);
  await database().delete(firstAnswers).where(lt(firstAnswers.answeredAt, oldest));
}

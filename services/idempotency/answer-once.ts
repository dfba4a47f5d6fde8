import { lt, sql } from 'drizzle-orm';
import { type Database, database, transaction } from '@/db/connection';
import { insertAll } from '@/db/insert-all';
import { firstAnswers } from '@/db/schema/idempotency';
import { statement } from '@/db/statement';
import { IDEMPOTENCY_HOURS } from '@/domain/api';
import { HOUR_MS } from '@/domain/durations';
import type { Idempotency } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { now } from '../clock';
import type { Disclosure, EntryDraft } from '../journal/entry-draft';
import { pseudonym } from '../keys';
import { inTurn } from './in-turn';

/** One call of a use case, checked and parsed. */
export interface Steps<Prepared, Result> {
  journal: EntryDraft;
  prepare?(): Promise<Prepared>;
  run(tx: Database, prepared?: Prepared): Promise<Result>;
  /** Writes the call's journal entry, in the transaction if there is one. */
  record(tx?: Database): Promise<void>;
}

interface FirstAnswer {
  request: string;
  answer: string;
  disclosure: Disclosure;
  answeredAt: string;
}

const lockKey = statement<{ key: string }>(
  ({ key }) => sql`select pg_advisory_xact_lock(hashtextextended(${key}, 0))`,
);

const findFirst = statement<{ clientId: string; key: string }, FirstAnswer>(
  ({ clientId, key }) => sql`
    select request, answer, disclosure, to_json(answered_at) as "answeredAt"
    from first_answers where client_id = ${clientId} and key = ${key}`,
);

/**
 * Makes a call once for each key, and gives every repeat the first result, as JSON has it.
 * The result is stored in the call's own transaction, so a crash or a refusal leaves neither.
 */
export function answerOnce<Prepared, Result>(
  { clientId, key: given, digest }: Idempotency,
  { journal, prepare, run, record }: Steps<Prepared, Result>,
): Promise<Result> {
  const key = pseudonym(`${clientId} ${given}`);

  async function replay(db: Database, first: FirstAnswer): Promise<Result> {
    if (first.request !== pseudonym(await digest())) throw new Refusal('invalid', 'idempotency-key-reused');
    await journal.repeating(first.disclosure, new Date(first.answeredAt)).write(db);
    return JSON.parse(first.answer) as Result;
  }

  return inTurn(key, async () => {
    // A repeat must not do slow work again.
    const [first] = prepare ? await findFirst(database(), { clientId, key }) : [];
    if (first) return replay(database(), first);

    const prepared = await prepare?.();
    const request = pseudonym(await digest());
    return transaction(async (tx) => {
      // The same request may have reached another server.
      const [, [rival]] = await Promise.all([lockKey(tx, { key }), findFirst(tx, { clientId, key })]);
      if (rival) return replay(tx, rival);

      const result = await run(tx, prepared);
      const answer = JSON.stringify(result ?? null);
      const disclosure = journal.disclosure();
      const stored = { clientId, key, request, answer, disclosure, answeredAt: now() };
      await Promise.all([record(tx), insertAll(tx, firstAnswers, [stored])]);
      return result;
    });
  });
}

export async function forgetOldAnswers(): Promise<void> {
  const oldest = new Date(now().getTime() - IDEMPOTENCY_HOURS * HOUR_MS);
  await database().delete(firstAnswers).where(lt(firstAnswers.answeredAt, oldest));
}

import { and, count, desc, eq, min, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, only, query } from '@/db/connection';
import { journalCheckpoints, journalEntries as entries, journalUnsealed } from '@/db/schema/journal';
import type { Verdict } from '@/domain/journal';
import { addDays, type Day, endOfDay, startOfDay } from '@/domain/time';
import { defineUseCase } from '../use-case';
import { parseStored } from './entry-view';

const DAYS = 14;

interface DayCount {
  day: Day;
  /** Refusals included. */
  entries: number;
  refusals: number;
}

function countByDay(db: Database, today: Day): Promise<DayCount[]> {
  const counts = Array.from({ length: DAYS }, (_, index) => {
    const day = addDays(today, index + 1 - DAYS);
    const ofDay = sql`from ${entries} where at >= ${startOfDay(day).toISOString()} and at < ${endOfDay(day).toISOString()}`;
    return sql`
      select ${day}::text as day, (select count(*)::int ${ofDay}) as entries,
             (select count(*)::int ${ofDay} and outcome = 'refused') as refusals`;
  });
  return query(db, sql`${sql.join(counts, sql` union all `)} order by day`);
}

async function lastVerification(db: Database): Promise<Verdict | null> {
  const [entry] = await db
    .select({ at: entries.at, answer: entries.answer })
    .from(entries)
    .where(and(eq(entries.event, 'verify-journal'), eq(entries.outcome, 'done')))
    .orderBy(desc(entries.at), desc(entries.id))
    .limit(1);
  const { checked, fault = null } = Object(parseStored(entry?.answer ?? null)) as Partial<Verdict>;
  return entry && checked !== undefined ? { at: entry.at, checked, fault } : null;
}

/** Counts and times only, so it names nobody. */
export const summariseJournal = defineUseCase({
  event: 'summarise-journal',
  permission: 'read-journal',
  input: z.object({}),
  impersonal: true,
  async run({ tx, today }) {
    const waiting = await tx
      .select({ unsealed: count(), oldestUnsealedAt: min(entries.at) })
      .from(journalUnsealed)
      .leftJoin(entries, eq(entries.id, journalUnsealed.entryId));
    const [checkpoint] = await tx
      .select({ position: journalCheckpoints.position, at: journalCheckpoints.at })
      .from(journalCheckpoints)
      .orderBy(desc(journalCheckpoints.position))
      .limit(1);
    return {
      days: await countByDay(tx, today),
      ...only(waiting),
      lastCheckpoint: checkpoint ?? null,
      lastVerification: await lastVerification(tx),
    };
  },
});

import { and, count, desc, eq, min, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, only, query } from '@/db/connection';
import {
  journalCheckpoints,
  journalEntries as entries,
  journalStamps,
  journalUnsealed,
} from '@/db/schema/journal';
import { sofiaDay } from '@/db/sofia-days';
import type { Verdict } from '@/domain/journal';
import { addDays, type Day } from '@/domain/time';
import { defineUseCase } from '../use-case';
import { parseStored } from './entry-view';

const DAYS = 14;

interface DayCount {
  day: Day;
  /** Refusals included. */
  entries: number;
  refusals: number;
}

/** The sealer's counts, and the few entries that it has yet to count. */
function countByDay(db: Database, today: Day): Promise<DayCount[]> {
  return query(
    db,
    sql`
      with counts as (
        select day, entries, refusals from journal_days
        union all
        select ${sofiaDay(sql`q.at`)}, 1,
               (select count(*) from journal_entries e where e.id = q.entry_id and e.at = q.at and e.outcome = 'refused')
        from journal_unsealed q
        union all
        select ${today}::date - back, 0, 0 from generate_series(0, ${DAYS - 1}) as back
      )
      select day::text, sum(entries)::int as entries, sum(refusals)::int as refusals
      from counts where day between ${addDays(today, 1 - DAYS)} and ${today} group by counts.day order by counts.day`,
  );
}

const gap = z.object({
  first: z.number(),
  last: z.number(),
  after: z.coerce.date().nullable(),
  until: z.coerce.date(),
});

/** Retention may have blanked the answer. */
const storedVerdict = z.object({
  checked: z.number(),
  fault: z.custom<Verdict['fault']>(),
  missing: gap.nullable(),
  losses: gap.extend({ acceptedAt: z.coerce.date() }).array(),
  stamps: z.object({ checked: z.number(), unchecked: z.number() }),
  withFile: z.boolean(),
});

async function lastVerification(db: Database): Promise<Verdict | null> {
  const [entry] = await db
    .select({ at: entries.at, answer: entries.answer })
    .from(entries)
    .where(and(eq(entries.event, 'verify-journal'), eq(entries.outcome, 'done')))
    .orderBy(desc(entries.at), desc(entries.id))
    .limit(1);
  const verdict = storedVerdict.safeParse(parseStored(entry?.answer ?? null)).data;
  return entry && verdict ? { at: entry.at, ...verdict } : null;
}

/** Counts and times only, so it names nobody. */
export const summariseJournal = defineUseCase({
  event: 'summarise-journal',
  permission: 'read-journal',
  input: z.object({}),
  impersonal: true,
  async run({ tx, today }) {
    const waiting = await tx
      .select({ unsealed: count(), oldestUnsealedAt: min(journalUnsealed.at) })
      .from(journalUnsealed);
    const [checkpoint] = await tx
      .select({
        position: journalCheckpoints.position,
        at: journalCheckpoints.at,
        keyId: journalCheckpoints.keyId,
      })
      .from(journalCheckpoints)
      .orderBy(desc(journalCheckpoints.position))
      .limit(1);
    const [stamp] = await tx
      .select({ position: journalStamps.position, at: journalStamps.at, authority: journalStamps.authority })
      .from(journalStamps)
      .orderBy(desc(journalStamps.position))
      .limit(1);
    return {
      days: await countByDay(tx, today),
      ...only(waiting),
      lastCheckpoint: checkpoint ?? null,
      lastStamp: stamp ?? null,
      lastVerification: await lastVerification(tx),
    };
  },
});

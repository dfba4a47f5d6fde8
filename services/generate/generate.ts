import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, database, transaction } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { changes as storedChanges } from '@/db/schema/history';
import * as f from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import { now } from '../clock';
import { claimForGenerating } from '../installation';
import { defineUseCase } from '../use-case';
import { Changes } from './changes';
import { Storyteller } from './invent-stories';
import type { Population } from './population';
import { prepareSetting } from './setting';
import type { Story } from './story';
import { writeFleet } from './write-fleet';
import { writeInsurance } from './write-insurance';

/** Chassis numbers, plates and stickers last so far. */
const MOST_VEHICLES = 10_000_000;

/** Small enough to be forgotten before the collector has to move it. */
const BATCH = 400;

async function refuseIfGenerated(db: Database): Promise<void> {
  const [earlier] = await db.select().from(storedChanges).where(eq(storedChanges.event, 'generate')).limit(1);
  if (earlier) throw new Refusal('conflict', 'already-generated');
}

async function settleIn(tx: Database): Promise<void> {
  await tx.$client.unsafe(
    'set local statement_timeout = 0; set local lock_timeout = 0; set local idle_in_transaction_session_timeout = 0',
  );
}

/**
 * Two transactions write side by side, to keep two cores busy. Neither commits before both have finished,
 * and the first to fail stops the other.
 */
async function writeBoth(tx: Database, population: Population): Promise<void> {
  const failure = new AbortController();
  const fail = (error: unknown): void => failure.abort(error);
  function* batches(): Iterable<Story[]> {
    for (const batch of population.batches()) {
      failure.signal.throwIfAborted();
      yield batch;
    }
  }
  const fleet = writeFleet(tx, { ...population, batches }).catch(fail);
  const insurance = transaction(async (other) => {
    await settleIn(other);
    await writeInsurance(other, { ...population, batches });
    await fleet;
    failure.signal.throwIfAborted();
  }).catch(fail);
  await Promise.all([fleet, insurance]);
  failure.signal.throwIfAborted();
}

/** Invents a country's vehicles, with their owners, policies, claims, offences and journal. */
export const generate = defineUseCase({
  event: 'generate',
  permission: 'run-jobs',
  input: z.object({ vehicles: f.integer(1, MOST_VEHICLES), seed: f.text() }),
  async prepare(_, { vehicles: size, seed }): Promise<Population> {
    await claimForGenerating();
    await refuseIfGenerated(database());
    const setting = await prepareSetting(dayOf(now()));
    const changes = await Changes.reserve(size, setting);
    return {
      size,
      seed,
      setting,
      changes,
      batches: () => new Storyteller(setting, size, seed).batches(BATCH),
    };
  },
  async run({ tx, actor }, _, population) {
    await settleIn(tx);
    await holdLock(tx, 'generate');
    await refuseIfGenerated(tx);
    await population.changes.writeFeeds(tx, actor.name);
    await writeBoth(tx, population);
    const count = (table: string): Promise<number> => tx.$count(sql.identifier(table).getSQL());
    return {
      vehicles: await count('vehicles'),
      policies: await count('policies'),
      claims: await count('claims'),
      offences: await count('offences'),
      journalEntries: await count('journal_entries'),
    };
  },
});

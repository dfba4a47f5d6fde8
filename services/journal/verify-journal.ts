import { and, eq, notExists } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { journalCheckpoints, journalEntries, journalSeals, journalUnsealed } from '@/db/schema/journal';
import type { Fault, Verification } from '@/domain/journal';
import { now } from '../clock';
import { defineUseCase } from '../use-case';
import { entrySignedAt, isGenuine, journalKey } from './checkpoint';
import { type FileEnd, readCheckpoints, readFileEnd } from './checkpoint-file';
import { sealJournal } from './seal-journal';
import { ChainWalk } from './walk-chain';

/** The result is kept as the answer of the verification's own entry, and so is sealed in its turn. */
export const verifyJournal = defineUseCase({
  event: 'verify-journal',
  permission: 'read-journal',
  input: z.object({}),
  prepare: verify,
  run({ journal }, _, verification) {
    journal.answered(verification);
    return Promise.resolve(verification);
  },
});

async function verify(): Promise<Verification> {
  await sealJournal();
  const end = await readFileEnd();
  const walk = new ChainWalk();
  const fault =
    (await walk.run(end)) ??
    (await checkpointWithoutSeal(walk.link.position)) ??
    (await entryWithoutSeal()) ??
    (end ? undefined : { kind: 'checkpoint-file-missing', entryId: null, position: 1 });

  const { link, checkpoint: last } = walk;
  return {
    at: now(),
    checked: link.position,
    checkpoint: last
      ? { position: last.position, at: last.at, hash: last.hash.toString('hex'), keyId: last.keyId }
      : null,
    fault: fault ? await nameEntry(fault, end) : null,
  };
}

async function checkpointWithoutSeal(lastPosition: number): Promise<Fault | undefined> {
  const db = database();
  const seal = db.select().from(journalSeals).where(eq(journalSeals.position, journalCheckpoints.position));
  const [stray] = await db.select().from(journalCheckpoints).where(notExists(seal)).limit(1);
  if (!stray) return undefined;
  const kind = isGenuine(journalKey(), stray) ? 'chain-cut' : 'checkpoint-forged';
  return { kind, entryId: null, position: lastPosition + 1 };
}

/** An entry is queued as it is written and leaves the queue as it is sealed, so it is always in one of the two. */
async function entryWithoutSeal(): Promise<Fault | undefined> {
  const db = database();
  const absentFrom = [journalSeals, journalUnsealed].map((table) =>
    notExists(db.select().from(table).where(eq(table.entryId, journalEntries.id))),
  );
  const [stray] = await db
    .select({ id: journalEntries.id })
    .from(journalEntries)
    .where(and(...absentFrom))
    .orderBy(journalEntries.id)
    .limit(1);
  return stray && { kind: 'entry-unsealed', entryId: stray.id, position: null };
}

/** The file knows which entry belongs at a position, even when the database no longer does. */
async function nameEntry(fault: Fault, end: FileEnd | undefined): Promise<Fault> {
  const { position } = fault;
  if (position === null) return fault;
  for await (const filed of readCheckpoints(end)) {
    if (!filed || filed.position < position) continue;
    const entryId = isGenuine(journalKey(), filed) ? entrySignedAt(filed, position) : undefined;
    if (entryId === undefined) break;
    const isAnother = fault.entryId !== null && fault.entryId !== entryId;
    return { kind: isAnother ? 'entry-moved' : fault.kind, entryId, position };
  }
  const [seal] = await database().select().from(journalSeals).where(eq(journalSeals.position, position));
  return { ...fault, entryId: seal?.entryId ?? null };
}

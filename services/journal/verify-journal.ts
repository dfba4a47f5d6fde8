import { and, eq, gte, notExists } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { journalCheckpoints, journalEntries, journalSeals, journalUnsealed } from '@/db/schema/journal';
import type { Fault, Verification } from '@/domain/journal';
import { now } from '../clock';
import { config } from '../config';
import { defineUseCase } from '../use-case';
import { entrySignedAt, isGenuine } from './checkpoint';
import { firstFiledFrom, readFileEnd } from './checkpoint-file';
import { Keyring } from './keyring';
import { lastSeal, sealJournal } from './seal-journal';
import { walkChain } from './walk-chain';

/** The result is kept as the answer of the verification's own entry, and so is sealed in its turn. */
export const verifyJournal = defineUseCase({
  event: 'verify-journal',
  permission: 'read-journal',
  input: z.object({}),
  prepare: verifyChain,
  run({ journal }, _, verification) {
    journal.answered(verification);
    return Promise.resolve(verification);
  },
});

export async function verifyChain(): Promise<Verification> {
  const sealsHere = config().JOURNAL_SEALER === 'here';
  if ((await readFileEnd()) || (sealsHere && (await lastSeal(database())).position === 0))
    await sealJournal();
  const end = await readFileEnd();
  const walked = await walkChain(end);
  const fault =
    walked.fault ??
    (await checkpointWithoutSeal(walked.position)) ??
    (await entryWithoutSeal(walked.lowestUnsealed)) ??
    (end || !sealsHere ? undefined : { kind: 'checkpoint-file-missing', entryId: null, position: 1 });

  const { checked, checkpoint: last, missing = null, losses, stamps } = walked;
  return {
    at: now(),
    checked,
    checkpoint: last
      ? { position: last.position, at: last.at, hash: last.hash.toString('hex'), keyId: last.keyId }
      : null,
    fault: fault ? await nameEntry(fault) : null,
    missing,
    losses: losses.map(({ hash, keyId, signature, ...loss }) => loss),
    stamps,
    withFile: !!end,
  };
}

async function checkpointWithoutSeal(lastPosition: number): Promise<Fault | undefined> {
  const db = database();
  const seal = db.select().from(journalSeals).where(eq(journalSeals.position, journalCheckpoints.position));
  const [stray] = await db.select().from(journalCheckpoints).where(notExists(seal)).limit(1);
  if (!stray) return undefined;
  const kind = isGenuine(new Keyring(), stray) ? 'chain-cut' : 'checkpoint-forged';
  return { kind, entryId: null, position: lastPosition + 1 };
}

/** An entry is queued as it is written and leaves the queue as it is sealed, so it is always in one of the two. */
async function entryWithoutSeal(fromId: number): Promise<Fault | undefined> {
  const db = database();
  const absentFrom = [journalSeals, journalUnsealed].map((table) =>
    notExists(
      db
        .select()
        .from(table)
        .where(and(eq(table.entryId, journalEntries.id), gte(table.entryId, fromId))),
    ),
  );
  const [stray] = await db
    .select({ id: journalEntries.id })
    .from(journalEntries)
    .where(and(gte(journalEntries.id, fromId), ...absentFrom))
    .orderBy(journalEntries.id)
    .limit(1);
  return stray && { kind: 'entry-unsealed', entryId: stray.id, position: null };
}

/** The file knows which entry belongs at a position, even when the database no longer does. */
async function nameEntry(fault: Fault): Promise<Fault> {
  const { position } = fault;
  if (position === null) return fault;
  const filed = await firstFiledFrom(position);
  const entryId = filed && isGenuine(new Keyring(), filed) ? entrySignedAt(filed, position) : undefined;
  if (entryId !== undefined) {
    const isAnother = fault.entryId !== null && fault.entryId !== entryId;
    return { kind: isAnother ? 'entry-moved' : fault.kind, entryId, position };
  }
  const [seal] = await database().select().from(journalSeals).where(eq(journalSeals.position, position));
  return { ...fault, entryId: seal?.entryId ?? null };
}

import { desc, gt, max, sql } from 'drizzle-orm';
import { type Database, database, only, query, transaction } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { journalCheckpoints, journalSeals, journalUnsealed } from '@/db/schema/journal';
import { chainedColumns, type ChainedValues, type Link, nextLink, ORIGIN } from './chain';
import { isGenuine, type JournalKey, journalKey, signCheckpoint } from './checkpoint';
import { appendCheckpoints, createCheckpointFile, readFileEnd } from './checkpoint-file';

const BATCH_ENTRIES = 5000;

/** An export's entry names thousands of records, so a batch is bounded by size as well. */
const BATCH_BYTES = 8 * 1024 * 1024;

/** Chains the entries that have committed so far. Safe to run twice, in parallel, and to kill. */
export async function sealJournal(): Promise<{ sealed: number }> {
  const key = journalKey();
  const { newest } = only(
    await database()
      .select({ newest: max(journalUnsealed.entryId) })
      .from(journalUnsealed),
  );
  let sealed = 0;
  for (;;) {
    // Each round first files the checkpoint that the round before has committed.
    const count = await transaction(async (tx) => {
      await tx.execute(sql`select pg_advisory_xact_lock(hashtext('seal-journal'))`);
      await fileCheckpoints(tx, key);
      return sealBatch(tx, key, newest ?? 0);
    });
    if (count === 0) return { sealed };
    sealed += count;
  }
}

async function fileCheckpoints(tx: Database, key: JournalKey): Promise<void> {
  const end = await readFileEnd();
  if (!end) {
    // A lost file is never rebuilt unasked: that would vouch for whatever the database now holds.
    if ((await tx.select().from(journalSeals).limit(1)).length === 0) await createCheckpointFile();
    return;
  }
  const unfiled = await tx
    .select()
    .from(journalCheckpoints)
    .where(gt(journalCheckpoints.position, end.last?.position ?? 0))
    .orderBy(journalCheckpoints.position);
  await appendCheckpoints(
    end,
    unfiled.filter((checkpoint) => isGenuine(key, checkpoint)),
  );
}

/** When the file is ahead, the chain goes on from the file, so that a cut stays a gap for ever. */
async function lastLink(tx: Database): Promise<Link> {
  const [stored = ORIGIN] = await tx
    .select()
    .from(journalSeals)
    .orderBy(desc(journalSeals.position))
    .limit(1);
  const filed = (await readFileEnd())?.last;
  return filed && filed.position >= stored.position ? filed : stored;
}

/** A queued entry that has vanished is taken too, so that its seal reports it. */
function takeQueued(tx: Database, newest: number): Promise<(ChainedValues & { id: string })[]> {
  return query(
    tx,
    sql`
      with next as (
        select entry_id,
               (select octet_length(given) from journal_entries e where e.id = q.entry_id and e.at = q.at) as size
        from journal_unsealed q where entry_id <= ${newest} order by entry_id limit ${BATCH_ENTRIES}
      ), sized as (
        select entry_id, sum(size) over (order by entry_id) - size as before from next
      ), taken as (
        delete from journal_unsealed
        where entry_id = any(array(select entry_id from sized where coalesce(before, 0) < ${BATCH_BYTES}))
        returning entry_id, at
      )
      select t.entry_id as id, ${chainedColumns}
      from taken t left join lateral (
        select * from journal_entries e where e.id = t.entry_id and e.at = t.at limit 1) e on true
      where not exists (select from journal_seals s where s.entry_id = t.entry_id)
      order by t.entry_id`,
  );
}

async function sealBatch(tx: Database, key: JournalKey, newest: number): Promise<number> {
  const entries = await takeQueued(tx, newest);
  if (entries.length === 0) return 0;

  let link = await lastLink(tx);
  const seals = entries.map((entry) => {
    link = nextLink(link, Number(entry.id), entry);
    return [link.position, entry.id, `\\x${link.hash.toString('hex')}`];
  });
  await copyRows(tx, 'journal_seals', ['position', 'entry_id', 'hash'], [seals]);

  const ids = entries.map(({ id }) => Number(id));
  // A forged checkpoint in the way is for verification to report, and must not stop the sealing.
  await tx
    .insert(journalCheckpoints)
    .values(signCheckpoint(key, link, ids))
    .onConflictDoNothing();
  return entries.length;
}

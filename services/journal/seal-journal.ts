import { desc, gt, max } from 'drizzle-orm';
import { BinaryRows } from '@/db/binary-rows';
import { type Database, database, only, transaction } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { holdLock } from '@/db/locks';
import { journalCheckpoints, journalSeals, journalUnsealed } from '@/db/schema/journal';
import { Refusal } from '@/domain/refusal';
import { LEGAL_ZONE } from '@/domain/time';
import { CHAINED, column, type Link, nextLink, ORIGIN } from './chain';
import { type Checkpoint, isGenuine, linkOf, signCheckpoint } from './checkpoint';
import { appendCheckpoints, checkpointFile, createCheckpointFile, readFileEnd } from './checkpoint-file';
import { Keyring } from './keyring';

const BATCH_ENTRIES = 5000;

/** An export's entry names thousands of records, so a batch is bounded by size as well. */
const BATCH_BYTES = 8 * 1024 * 1024;

/** Chains the entries that have committed so far. Safe to run twice, in parallel, and to kill. */
export async function sealJournal(): Promise<{ sealed: number }> {
  const { newest } = only(
    await database()
      .select({ newest: max(journalUnsealed.entryId) })
      .from(journalUnsealed),
  );
  let sealed = 0;
  for (;;) {
    // Each round first files the checkpoint that the round before has committed.
    const count = await transaction(async (tx) => {
      await holdSealer(tx);
      const keys = new Keyring();
      return sealBatch(tx, keys, await fileCheckpoints(tx, keys), newest ?? 0);
    });
    if (count === 0) return { sealed };
    sealed += count;
  }
}

/** Until the transaction ends, nobody else seals, writes to the checkpoint file or replaces a key. */
export async function holdSealer(tx: Database): Promise<void> {
  await holdLock(tx, 'seal-journal');
}

/** Brings the file up to date with the database, and gives its last checkpoint. */
export async function fileCheckpoints(tx: Database, keys: Keyring): Promise<Checkpoint | null> {
  const end = await readFileEnd();
  if (!end) {
    // Rebuilding the file unasked would vouch for whatever the database now holds,
    // and sealing without it could give a position to a second entry after a restore.
    if ((await lastSeal(tx)).position > 0)
      throw new Refusal('conflict', 'checkpoint-file-missing', { path: checkpointFile() });
    await createCheckpointFile();
    return null;
  }
  const unfiled = await tx
    .select()
    .from(journalCheckpoints)
    .where(gt(journalCheckpoints.position, end.last?.position ?? 0))
    .orderBy(journalCheckpoints.position);
  const genuine = unfiled.filter((checkpoint) => isGenuine(keys, checkpoint));
  await appendCheckpoints(end, genuine);
  return genuine.at(-1) ?? end.last;
}

export async function lastSeal(db: Database): Promise<Link> {
  const [seal] = await db.select().from(journalSeals).orderBy(desc(journalSeals.position)).limit(1);
  return seal ? linkOf(seal) : ORIGIN;
}

/** Takes a batch off the queue and counts it by day. An entry that has vanished is taken too, so that its seal reports it. */
function takeQueued(tx: Database, newest: number): Promise<BinaryRows> {
  const chained = CHAINED.join(', ');
  return BinaryRows.open(
    tx.$client,
    `with next as (
       select q.entry_id as id, e.*, sum(octet_length(given)) over (order by q.entry_id rows unbounded preceding)
                                     - octet_length(given) as bytes_before
       from (select * from journal_unsealed where entry_id <= ${newest} order by entry_id limit ${BATCH_ENTRIES}) q
       left join lateral (select ${chained} from journal_entries where id = q.entry_id and at = q.at limit 1) e on true
     ), taken as (
       select * from next where coalesce(bytes_before, 0) < ${BATCH_BYTES}
     ), dequeued as (
       delete from journal_unsealed where entry_id = any(array(select id from taken))
     ), batch as (
       select id, ${chained} from taken
       where id > (select max(entry_id) from journal_seals) or (select true from journal_seals where entry_id = id) is null
     ), counted as (
       insert into journal_days as days (day, entries, refusals)
       select (at at time zone '${LEGAL_ZONE}')::date, count(*), count(*) filter (where outcome = 'refused')
       from batch where at is not null group by 1
       on conflict (day) do update set entries = days.entries + excluded.entries, refusals = days.refusals + excluded.refusals
     )
     select * from batch order by id`,
  );
}

async function sealBatch(
  tx: Database,
  keys: Keyring,
  filed: Checkpoint | null,
  newest: number,
): Promise<number> {
  const stored = await lastSeal(tx);
  // When the file is ahead, the chain goes on from the file, so that a cut stays a gap for ever.
  let link = filed && filed.position >= stored.position ? linkOf(filed) : stored;

  const seals: [position: number, entryId: number, hash: string][] = [];
  const entries = await takeQueued(tx, newest);
  while (entries.next() || (await entries.refill())) {
    link = nextLink(link, entries.row);
    seals.push([link.position, entries.row.bigint(column.id), `\\x${link.hash}`]);
  }
  if (seals.length === 0) return 0;
  await copyRows(tx, 'journal_seals', ['position', 'entry_id', 'hash'], [seals]);

  const ids = seals.map(([, id]) => id);
  // A forged checkpoint in the way is for verification to report, and must not stop the sealing.
  await tx
    .insert(journalCheckpoints)
    .values(signCheckpoint(keys, link, ids))
    .onConflictDoNothing();
  return seals.length;
}

import type { Sql } from 'postgres';
import { type BinaryRow, BinaryRows } from '@/db/binary-rows';
import { connect, databaseUrl } from '@/db/connection';
import { column, ENTRY_COLUMNS } from './chain';

const MAX_KEPT_BYTES = 16 * 1024 * 1024;

export interface Scan {
  rows: BinaryRows;
  close(): Promise<void>;
}

/** Reads in the order of an index, on a connection of its own, since it takes long. */
export async function openScan(statement: string): Promise<Scan> {
  const client: Sql = connect(databaseUrl(), 1).$client;
  const close = (): Promise<void> => client.end({ timeout: 0 });
  try {
    await client`set enable_sort = off; set max_parallel_workers_per_gather = 0; set statement_timeout = 0`.simple();
    return { rows: await BinaryRows.open(client, statement), close };
  } catch (error) {
    await close();
    throw error;
  }
}

/**
 * Hands out entries in the chain's order from one scan by id, which spares the database a join over all partitions.
 * The two orders differ only where an entry committed late, and such an entry is kept until its turn.
 */
export class EntriesById {
  /** An id that two entries have. The primary key allows it, since it must include the time. */
  repeatedId: number | undefined;
  private scan: Scan | undefined;
  private lastId = Infinity;
  private readonly kept = new Map<number, BinaryRow>();
  private keptBytes = 0;
  private lowestDropped = Infinity;

  /** The quick way, which makes no promise: the entry, if it is the next one and has arrived. */
  takeNext(id: number): BinaryRow | undefined {
    if (id <= this.lastId || !this.scan?.rows.next()) return undefined;
    return this.meet(this.scan.rows.row, id);
  }

  async take(id: number): Promise<BinaryRow | undefined> {
    const kept = this.kept.get(id);
    if (kept) {
      this.kept.delete(id);
      this.keptBytes -= kept.bytes.length;
      return kept;
    }
    const { rows } = this.scan && id > this.lastId ? this.scan : await this.scanFrom(this.scan && id);
    while (this.lastId < id && (rows.next() || (await rows.refill())))
      if (this.meet(rows.row, id)) return rows.row;
    return undefined;
  }

  /** Every entry with a lower id was taken. */
  async lowestUntaken(): Promise<number> {
    if (!this.scan) return Number.MIN_SAFE_INTEGER;
    const { rows } = this.scan;
    const next = this.lastId + 1;
    if (rows.next() || (await rows.refill())) this.meet(rows.row, NaN);
    return Math.min(next, this.lowestKept());
  }

  async close(): Promise<void> {
    await this.scan?.close();
  }

  private async scanFrom(id: number | undefined): Promise<Scan> {
    await this.close();
    this.lastId = -Infinity;
    const from = id === undefined ? '' : `where id >= ${id}`;
    return (this.scan = await openScan(
      `select ${ENTRY_COLUMNS.join(', ')} from journal_entries ${from} order by id`,
    ));
  }

  private meet(row: BinaryRow, wanted: number): BinaryRow | undefined {
    const id = row.bigint(column.id);
    if (id === this.lastId) this.repeatedId ??= id;
    this.lastId = id;
    if (id === wanted) return row;
    if (this.keptBytes > MAX_KEPT_BYTES) {
      // If one of these is asked for after all, the scan starts again from it.
      this.lowestDropped = this.lowestKept();
      this.kept.clear();
      this.keptBytes = 0;
    }
    const copy = row.detached();
    this.kept.set(id, copy);
    this.keptBytes += copy.bytes.length;
    return undefined;
  }

  private lowestKept(): number {
    return [...this.kept.keys()].reduce((lowest, id) => Math.min(lowest, id), this.lowestDropped);
  }
}

import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import { and, eq, inArray, isNull } from 'drizzle-orm';
import { database, transaction } from '@/db/connection';
import { holdLock } from '@/db/locks';
import { uninsuredBatches } from '@/db/schema/uninsured';
import { Refusal } from '@/domain/refusal';
import { mvrBatchKinds } from '@/domain/uninsured';
import { type DropFolder, exchangeFolders } from '@/formats/drop-folder';
import { describeProblem } from '@/messages';
import { now } from '../clock';
import { config } from '../config';
import { importFile } from '../imports/import-file';
import { operator } from '../use-case';
import { deliverReply } from './deliver-reply';
import { acknowledgeMvrFile, fetchMvrFile } from './mvr-files';

const { id, kind, number, writtenAt, receivedAt } = uninsuredBatches;

const isFeed = (name: string): boolean => name.startsWith('vehicles-');

export function exchangeRoot({ EXCHANGE_DIR, DATA_DIR } = config()): string {
  return EXCHANGE_DIR ?? path.join(DATA_DIR, 'exchange');
}

/** Art. 23(5). Killed halfway, it writes the same file again, or takes a reply that then changes nothing. */
export async function exchangeFiles(): Promise<void> {
  const { toMvr, fromMvr } = exchangeFolders(exchangeRoot());
  await transaction(async (turn) => {
    await holdLock(turn, 'uninsured-exchange');
    await sendFiles(toMvr);
    // Feeds come first, since a reply may name a plate that only they bring.
    const names = await fromMvr.names();
    for (const name of [...names.filter(isFeed), ...names.filter((one) => !isFeed(one))]) {
      const content = await fromMvr.read(name);
      if (!content) continue;
      try {
        await takeFile(name, content);
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        await toMvr.put(`${name}.refused.txt`, Buffer.from(explain(error)));
      }
      // A reply names persons, so not even a refused one stays.
      await fromMvr.remove(name);
    }
  });
}

async function sendFiles(folder: DropFolder): Promise<void> {
  const db = database();
  const unsent = and(inArray(kind, mvrBatchKinds), isNull(writtenAt), isNull(receivedAt));
  for (const batch of await db.select({ id }).from(uninsuredBatches).where(unsent).orderBy(number)) {
    const { fileName, content } = await fetchMvrFile(operator('job'), batch);
    await folder.put(fileName, await buffer(content));
    await db.update(uninsuredBatches).set({ writtenAt: now() }).where(eq(id, batch.id));
  }
}

async function takeFile(fileName: string, bytes: Buffer): Promise<void> {
  const content = [bytes];
  if (isFeed(fileName)) {
    const { refused } = await importFile(operator('job'), { kind: 'vehicles', fileName, content });
    const fields = refused.map(({ row, column, code }) => ({ field: `${row}.${column ?? ''}`, code }));
    if (fields.length > 0) throw new Refusal('invalid', 'feed-rows-refused', {}, fields);
    return;
  }
  const [, word, digits = 0] = /^(owners|received)-(\d{1,9})\.\w+$/.exec(fileName) ?? [];
  const [batch] = await database()
    .select({ id })
    .from(uninsuredBatches)
    .where(
      and(inArray(kind, word === 'owners' ? ['owner-request'] : mvrBatchKinds), eq(number, Number(digits))),
    );
  if (!batch) throw new Refusal('invalid', 'unknown-exchange-file');
  if (word === 'owners') await deliverReply(operator('job'), { ...batch, content });
  else await acknowledgeMvrFile(operator('job'), batch);
}

/** Places and codes only, since a problem's text may quote a cell. */
function explain(refusal: Refusal): string {
  const places = refusal.fields.map(({ field, code }) => `${field}: ${code}`);
  return [describeProblem(refusal, 'bg'), describeProblem(refusal, 'en'), ...places, ''].join('\n');
}

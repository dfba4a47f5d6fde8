import { createHash, randomUUID } from 'node:crypto';
import { and, eq, lt, notExists } from 'drizzle-orm';
import { type Database, database, only } from '@/db/connection';
import { fileChunks, files } from '@/db/schema/files';
import { DAY_MS } from '@/domain/durations';
import { Refusal } from '@/domain/refusal';
import type { ByteSource } from '@/formats/table/types';
import { now } from '../clock';
import { config } from '../config';

const CHUNK_BYTES = 1024 * 1024;

export type StoredFile = typeof files.$inferSelect;

/**
 * Streams bytes into the database, outside any transaction, since a sender may be slow.
 * They become a file through `keepFile`; until then they are orphans that a job removes.
 */
export async function storeBytes(
  name: string,
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<StoredFile> {
  const file = { id: randomUUID(), name, size: 0, storedAt: now() };
  const limit = config().LIMIT_TEXT_FILE_BYTES;
  const hash = createHash('sha256');
  let position = 0;
  for await (const chunk of inChunks(content)) {
    file.size += chunk.length;
    if (file.size > limit) throw new Refusal('too-large', 'upload-too-large', { mebibytes: limit / 2 ** 20 });
    hash.update(chunk);
    await database()
      .insert(fileChunks)
      .values({ fileId: file.id, position: position++, content: chunk, storedAt: file.storedAt });
  }
  return { ...file, sha256: hash.digest('hex') };
}

async function* inChunks(content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>): AsyncIterable<Buffer> {
  let rest = Buffer.alloc(0);
  for await (const piece of content) {
    rest = Buffer.concat([rest, piece]);
    for (; rest.length >= CHUNK_BYTES; rest = rest.subarray(CHUNK_BYTES)) yield rest.subarray(0, CHUNK_BYTES);
  }
  if (rest.length > 0) yield rest;
}

export async function keepFile(tx: Database, file: StoredFile): Promise<string> {
  await tx.insert(files).values(file);
  return file.id;
}

/** For bytes that will not be kept after all. They may hold personal data, so they do not wait for the job. */
export async function dropBytes(tx: Database, { id }: StoredFile): Promise<void> {
  await tx.delete(fileChunks).where(eq(fileChunks.fileId, id));
}

export async function findFile(db: Database, id: string): Promise<StoredFile> {
  return only(await db.select().from(files).where(eq(files.id, id)));
}

export function bytesOf({ id, size }: StoredFile, db = database()): ByteSource {
  return {
    size,
    async *stream() {
      for (let position = 0; position * CHUNK_BYTES < size; position++) {
        const chunk = and(eq(fileChunks.fileId, id), eq(fileChunks.position, position));
        yield only(await db.select({ content: fileChunks.content }).from(fileChunks).where(chunk)).content;
      }
    },
  };
}

export async function removeOrphanChunks(): Promise<void> {
  const db = database();
  const yesterday = new Date(now().getTime() - DAY_MS);
  const owner = db.select({ id: files.id }).from(files).where(eq(files.id, fileChunks.fileId));
  await db.delete(fileChunks).where(and(lt(fileChunks.storedAt, yesterday), notExists(owner)));
}

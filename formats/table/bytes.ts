import type { ByteSource } from './types';

/** The text of a larger chunk would be a large object to V8, which is slow to allocate. */
export const CHUNK_BYTES = 32 * 1024;

/** The file in pieces of one size, however its source cuts it. */
export async function* chunks(source: ByteSource): AsyncGenerator<Buffer> {
  let chunk = Buffer.allocUnsafe(CHUNK_BYTES);
  let filled = 0;
  for await (const bytes of source.stream()) {
    for (let at = 0; at < bytes.length;) {
      const part = bytes.subarray(at, at + CHUNK_BYTES - filled);
      chunk.set(part, filled);
      at += part.length;
      filled += part.length;
      if (filled < CHUNK_BYTES) continue;
      yield chunk;
      chunk = Buffer.allocUnsafe(CHUNK_BYTES);
      filled = 0;
    }
  }
  if (filled > 0) yield chunk.subarray(0, filled);
}

export async function firstChunk(source: ByteSource): Promise<Buffer> {
  for await (const chunk of chunks(source)) return chunk;
  return Buffer.alloc(0);
}

export async function wholeFile(source: ByteSource): Promise<Buffer> {
  const file = Buffer.alloc(source.size);
  let at = 0;
  for await (const chunk of chunks(source)) at += chunk.copy(file, at);
  return file;
}

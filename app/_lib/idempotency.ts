import { createHash } from 'node:crypto';
import type { Actor, Idempotency } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import type { PlainRequest } from '@/services/shortcuts';

export const IDEMPOTENCY_KEY = /^[!-~][ -~]{0,254}$/;

/** A client that writes its JSON anew for each attempt may order the fields anew too. */
function inFieldOrder(_: string, value: unknown): unknown {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** A file is too large to hold, so it is hashed as it streams by. Whatever nobody has read is read at the end. */
function hashedOnTheWay(file: AsyncIterable<Uint8Array>): {
  content: AsyncIterable<Uint8Array>;
  finish(): Promise<string>;
} {
  const hash = createHash('sha256');
  const content = (async function* () {
    for await (const chunk of file) {
      hash.update(chunk);
      yield chunk;
    }
  })();
  async function finish(): Promise<string> {
    while (!(await content.next()).done);
    return hash.copy().digest('hex');
  }
  return { content, finish };
}

/** Reads the `Idempotency-Key` of a client's write. Returns the input to pass on, since a file in it is wrapped. */
export function withIdempotency(
  { method, url, headers }: PlainRequest,
  { id: clientId, kind }: Actor,
  input: unknown,
): { idempotency?: Idempotency; input: unknown } {
  const key = headers.get('idempotency-key');
  if (key === null || method === 'GET' || kind !== 'client' || !clientId) return { input };
  if (!IDEMPOTENCY_KEY.test(key)) throw new Refusal('invalid', 'bad-idempotency-key');

  const { content } = Object(input) as { content?: AsyncIterable<Uint8Array> };
  const file = content?.[Symbol.asyncIterator] && hashedOnTheWay(content);
  const digest = async (): Promise<string> =>
    JSON.stringify([method, new URL(url).pathname, input, await file?.finish()], inFieldOrder);
  return {
    idempotency: { clientId, key, digest },
    input: file ? { ...(input as object), content: file.content } : input,
  };
}

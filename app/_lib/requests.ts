import { Refusal, refuseField } from '@/domain/refusal';
import { config } from '@/services/config';
import type { PlainRequest } from '@/services/shortcuts';
import type { Incoming } from './route';

/** A public lookup has a few short fields. */
const VISITOR_BODY_BYTES = 16_384;

async function* chunksOf({ body }: PlainRequest): AsyncGenerator<Uint8Array> {
  if (!body) return;
  try {
    yield* body;
  } catch {
    throw new Refusal('invalid', 'upload-cut-short');
  }
}

async function textOf({ request, actor }: Incoming): Promise<string> {
  const limit = Math.min(
    config().LIMIT_API_BODY_BYTES,
    actor.kind === 'public' ? VISITOR_BODY_BYTES : Infinity,
  );
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunksOf(request)) {
    size += chunk.length;
    if (size > limit) throw new Refusal('too-large', 'body-too-large', { limit });
    chunks.push(chunk);
  }
  return new TextDecoder().decode(Buffer.concat(chunks));
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
}

export async function jsonBody(incoming: Incoming): Promise<unknown> {
  const text = await textOf(incoming);
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    throw new Refusal('invalid', 'bad-json');
  }
  const limit = config().LIMIT_NESTING;
  if (isDeeperThan(limit, value)) throw new Refusal('too-large', 'nested-too-deep', { limit });
  return value;
}

/** A plain form's fields. A download whose condition is personal is asked for this way, and not in its address. */
export async function formBody(incoming: Incoming): Promise<Record<string, string>> {
  return Object.fromEntries(new URLSearchParams(await textOf(incoming)));
}

function flagOf(params: Incoming['params'], name: string): boolean {
  const value = params[name] || 'false';
  return value === 'true' || (value !== 'false' && refuseField(name, 'bad-flag'));
}

/** A file sent as the raw body, which streams at any size. A detached signature, if any, comes first in it. */
export async function fileBody({ request, params }: Incoming, unattended: boolean): Promise<object> {
  const length = Math.min(Number(params.signatureLength) || 0, config().LIMIT_API_BODY_BYTES);
  const chunks = chunksOf(request);
  let head = Buffer.alloc(0);
  while (head.length < length) {
    const next = await chunks.next();
    if (next.done) break;
    head = Buffer.concat([head, next.value]);
  }
  async function* content(): AsyncIterable<Uint8Array> {
    yield head.subarray(length);
    yield* chunks;
  }
  const name = new URLSearchParams(`name=${request.headers.get('x-file-name') ?? ''}`).get('name');
  return {
    kind: params.kind,
    fileName: name || params.kind,
    content: content(),
    signature: length > 0 ? head.subarray(0, length) : undefined,
    options: {
      snapshot: flagOf(params, 'snapshot'),
      skipRefused: flagOf(params, 'skipRefused'),
      sheet: params.sheet,
      unattended,
    },
  };
}

import { Readable } from 'node:stream';
import { type Page, PAGE_SIZE } from '@/domain/listing';
import { Refusal, type RefusalKind } from '@/domain/refusal';
import { describeProblem } from '@/messages';
import type { Locale } from '@/messages/catalogue';
import type { Download } from '@/services/files/download';
import { logFault, scrub } from '@/services/log';

const STATUS: Record<RefusalKind, number> = {
  unauthenticated: 401,
  forbidden: 403,
  'not-found': 404,
  conflict: 409,
  'too-large': 413,
  invalid: 422,
  'rate-limited': 429,
  unavailable: 503,
};

/** RFC 9457, with a stable `code` and one item for each bad field. */
export function problemResponse(error: unknown, locale: Locale): Response {
  const refusal = error instanceof Refusal ? error : undefined;
  if (!refusal) logFault(error);
  const status = refusal ? STATUS[refusal.kind] : 500;
  const problem = refusal ?? { code: 'fault' };
  const body = {
    type: `urn:guarantee-fund:problem:${problem.code}`,
    title: describeProblem(problem, locale),
    status,
    code: problem.code,
    params: refusal?.params,
    errors:
      refusal?.fields.map((item) => ({
        field: item.field,
        code: item.code,
        message: describeProblem(item, locale),
      })) ?? [],
  };
  const headers = new Headers({ 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' });
  if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
  if (refusal?.params.retryAfter) headers.set('Retry-After', String(refusal.params.retryAfter));
  return Response.json(body, { status, headers });
}

/** A page of the API. `next` goes back as `cursor`. */
export function cursorResponse({ items, total }: Page<{ id: string }>): Response {
  return Response.json({ items, next: total > PAGE_SIZE ? (items.at(-1)?.id ?? null) : null });
}

export function downloadResponse({ fileName, mediaType, content }: Download): Response {
  async function* scrubbed(): AsyncIterable<Uint8Array> {
    try {
      yield* content;
    } catch (error) {
      // The connection is cut, so that half a file cannot pass for a whole one.
      throw scrub(error);
    }
  }
  const name = encodeURIComponent(fileName).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(Readable.toWeb(Readable.from(scrubbed(), { objectMode: false })) as ReadableStream, {
    headers: { 'Content-Type': mediaType, 'Content-Disposition': `attachment; filename*=UTF-8''${name}` },
  });
}

import { Readable } from 'node:stream';
import { z } from 'zod';
import type { RefusalKind } from '@/domain/refusal';
import type { Locale } from '@/messages/catalogue';
import type { Download } from '@/services/files/download';
import { scrub } from '@/services/log';
import { problemDetails } from '@/services/problem-details';
import { refusalOrFault } from '@/services/unavailable';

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

export const problemParams = z.record(z.string(), z.union([z.string(), z.number()]));

export const problemSchema = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  code: z.string(),
  params: problemParams.optional(),
  errors: z.array(z.object({ field: z.string(), code: z.string(), message: z.string() })),
});

export function problemResponse(error: unknown, locale: Locale): Response {
  const refusal = refusalOrFault(error);
  const status = refusal ? STATUS[refusal.kind] : 500;
  const body: z.output<typeof problemSchema> = problemDetails(refusal, status, locale);
  const headers = new Headers({ 'Content-Type': 'application/problem+json', 'Cache-Control': 'no-store' });
  if (status === 401) headers.set('WWW-Authenticate', 'Bearer');
  if (refusal?.params.retryAfter) headers.set('Retry-After', String(refusal.params.retryAfter));
  return Response.json(body, { status, headers });
}

const DATA_FILE = /\.(csv|tsv|txt|xlsx?|ods|json|xml|eml|p7[sm]|pdf)$/i;

/** An upload keeps its sender's name for it, which must not make the reader's computer run it. */
function harmless(fileName: string): string {
  const name = fileName.replace(/[\p{C}/\\]/gu, '_');
  return DATA_FILE.test(name) ? name : `${name}.bin`;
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
  const name = encodeURIComponent(harmless(fileName)).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return new Response(Readable.toWeb(Readable.from(scrubbed(), { objectMode: false })) as ReadableStream, {
    headers: { 'Content-Type': mediaType, 'Content-Disposition': `attachment; filename*=UTF-8''${name}` },
  });
}

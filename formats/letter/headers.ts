/** Field names are in lower case, values are unfolded and hold one character for each byte. */
export type Headers = Map<string, string>;

const MAX_HEADER_BYTES = 256 * 1024;
const MAX_FIELDS = 1000;
const MAX_VALUE_LENGTH = 4096;
const KEPT =
  /^(content-(type|disposition|transfer-encoding|id)|mime-version|from|to|subject|date|message-id)$/;

/** A byte order mark, and the line that opens a message in a mailbox file. */
const PRELUDE = /^(?:\xef\xbb\xbf)?(?:From \S+ .*\r?\n)?/;
const FIELD = /^([!-9;-~]+)[ \t]*:(.*)$/s;
const MEDIA_TYPE = /^[\w.+-]+\/[\w.+-]+/;
const ENDS_IN_ADDRESS = /@[\w.-]+>?(?: \([^()]*\))?$/;

/** Splits a message or one of its parts. Lines that are no fields end the header early, as mailers have it. */
export function splitHeaders(bytes: Buffer): { headers: Headers; body: Buffer } {
  const headers: Headers = new Map();
  let offset = PRELUDE.exec(bytes.toString('latin1', 0, 256))?.[0].length ?? 0;
  const head = bytes.subarray(0, MAX_HEADER_BYTES);
  for (let count = 0; count < MAX_FIELDS && offset < head.length; count++) {
    const end = endOfField(head, offset);
    const line = head.toString('latin1', offset, end).replace(/\r?\n/g, '');
    const [, name, value = ''] = FIELD.exec(line) ?? [];
    if (name || line === '') offset = end;
    if (!name) break;
    const key = name.toLowerCase();
    if (KEPT.test(key) && !headers.has(key)) headers.set(key, value.trim().slice(0, MAX_VALUE_LENGTH));
  }
  return { headers, body: bytes.subarray(offset) };
}

function endOfField(head: Buffer, start: number): number {
  let end = head.indexOf('\n', start) + 1;
  const isBlank = end > 0 && end - start <= 2;
  while (!isBlank && end > 0 && (head[end] === 0x20 || head[end] === 0x09)) end = head.indexOf('\n', end) + 1;
  return end || head.length;
}

/** Title rows of a table may read `From: …` and `Date: …` too, so a media type or an address is needed. */
export function looksLikeMail(bytes: Buffer): boolean {
  const { headers } = splitHeaders(bytes);
  if (MEDIA_TYPE.test(headers.get('content-type') ?? '')) return true;
  if (/^1\.0\b/.test(headers.get('mime-version') ?? '')) return true;
  const hasEnvelope = ['to', 'subject', 'date', 'message-id'].some((name) => headers.has(name));
  return hasEnvelope && ENDS_IN_ADDRESS.test(headers.get('from') ?? '');
}

export function mediaType(headers: Headers): string {
  return MEDIA_TYPE.exec(headers.get('content-type') ?? '')?.[0].toLowerCase() ?? 'text/plain';
}

export function typeParameter(headers: Headers, name: string): string | undefined {
  const parameters = (headers.get('content-type') ?? '').matchAll(
    /;\s*([\w-]+)\s*=\s*(?:"([^"]*)"|([^;\s]+))/g,
  );
  const [, , quoted, bare] = [...parameters].find(([, key]) => key?.toLowerCase() === name) ?? [];
  return quoted ?? bare;
}

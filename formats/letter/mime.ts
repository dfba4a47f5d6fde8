import PostalMime from 'postal-mime';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { asBuffer, CR, decodeBase64, LF } from './bytes';
import { type Headers, mediaType, splitHeaders, typeParameter } from './headers';

/** A message or a part of one, as views of the original bytes: a signature holds for those alone. */
export interface Part {
  type: string;
  headers: Headers;
  raw: Buffer;
  body: Buffer;
  children: Part[];
}

const MAX_PARTS = 1000;

export function parseMime(message: Buffer, { LIMIT_NESTING }: Limits): Part {
  let count = 0;

  function parse(raw: Buffer, depth: number): Part {
    if (depth > LIMIT_NESTING) throw new Refusal('too-large', 'letter-too-deep', { limit: LIMIT_NESTING });
    if (++count > MAX_PARTS) throw new Refusal('too-large', 'letter-too-many-parts', { limit: MAX_PARTS });
    const { headers, body } = splitHeaders(raw);
    const type = mediaType(headers);
    const boundary = type.startsWith('multipart/') && typeParameter(headers, 'boundary');
    const inner = boundary ? splitAt(boundary, body) : type === 'message/rfc822' ? [body] : [];
    return { type, headers, raw, body, children: Array.from(inner, (child) => parse(child, depth + 1)) };
  }

  return parse(message, 1);
}

/** The line break before a boundary belongs to the boundary (RFC 2046, 5.1.1). */
function* splitAt(boundary: string, body: Buffer): Generator<Buffer> {
  const delimiter = Buffer.from(`--${boundary}`, 'latin1');
  let start: number | undefined;
  let lineEnd = 0;
  for (let at = body.indexOf(delimiter); at !== -1; at = body.indexOf(delimiter, lineEnd)) {
    lineEnd = body.indexOf(LF, at) + 1 || body.length;
    if (at > 0 && body[at - 1] !== LF) continue;
    const rest = body.toString('latin1', at + delimiter.length, lineEnd).trimEnd();
    if (rest !== '' && rest !== '--') continue;
    if (start !== undefined) yield body.subarray(start, at - (body[at - 2] === CR ? 2 : 1));
    if (rest === '--') return;
    start = lineEnd;
  }
  if (start !== undefined) yield body.subarray(start);
}

/** Undoes the transfer encoding and nothing else: text keeps its character set. */
export async function contentOf({ headers, body }: Part): Promise<Buffer> {
  const encoding = headers.get('content-transfer-encoding')?.toLowerCase() ?? '';
  if (encoding.includes('base64')) return decodeBase64(body.toString('latin1'));
  if (!encoding.includes('quoted-printable')) return body;
  const header =
    'Content-Type: application/octet-stream\r\nContent-Transfer-Encoding: quoted-printable\r\n\r\n';
  // The closing soft break keeps the decoder from ending the last line with a break of its own.
  const { attachments } = await PostalMime.parse(
    Buffer.concat([Buffer.from(header), body, Buffer.from('=')]),
  );
  return asBuffer(new Uint8Array(attachments[0]?.content as ArrayBuffer));
}

/** Presents the part to postal-mime as an attachment, since it drops the name of a text file shown inline. */
export async function fileNameOf({ headers }: Part): Promise<string | undefined> {
  const parameters = (name: string): string => headers.get(name)?.replace(/^[^;]*/, '') ?? '';
  const header =
    `Content-Type: application/octet-stream${parameters('content-type')}\r\n` +
    `Content-Disposition: attachment${parameters('content-disposition')}\r\n\r\n`;
  const { attachments } = await PostalMime.parse(Buffer.from(header, 'latin1'));
  return attachments[0]?.filename ?? undefined;
}

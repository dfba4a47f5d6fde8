import { SaxesParser } from 'saxes';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { CHUNK_BYTES, chunks } from '../bytes';
import type { ByteSource } from '../types';
import { damaged } from './faults';

export type Attributes = Record<string, string | undefined>;

/** Elements come by their names without a prefix. */
export interface XmlHandler {
  open(name: string, attributes: Attributes): void;
  text?(text: string): void;
  close?(name: string): void;
}

/** The longest way to write one character is `&#1114111;`. */
const ESCAPE_LENGTH = 10;

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

/** Feeds a part to the handler, and pauses after each chunk with the share that has been read. */
export async function* walkXml(
  part: ByteSource,
  handler: XmlHandler,
  limits: Limits,
): AsyncGenerator<number> {
  const parser = new SaxesParser({ xmlns: false, position: false });
  let depth = 0;
  let sinceLastTag = 0;
  parser.on('opentag', ({ name, attributes }) => {
    sinceLastTag = 0;
    if (++depth > limits.LIMIT_NESTING) {
      throw new Refusal('too-large', 'workbook-too-deep', { limit: limits.LIMIT_NESTING });
    }
    handler.open(localName(name), attributes);
  });
  parser.on('closetag', ({ name }) => {
    depth -= 1;
    handler.close?.(localName(name));
  });
  parser.on('text', (text) => handler.text?.(text));
  parser.on('cdata', (text) => handler.text?.(text));
  for (const event of ['error', 'doctype'] as const) {
    parser.on(event, () => {
      throw damaged();
    });
  }

  const decoder = new TextDecoder('utf-8', { fatal: true });
  let read = 0;
  for await (const chunk of chunks(part)) {
    sinceLastTag += chunk.length;
    parser.write(decode(decoder, chunk));
    // The parser holds a text or a tag whole until it ends.
    if (sinceLastTag > ESCAPE_LENGTH * limits.LIMIT_CELL_CHARACTERS + CHUNK_BYTES) throw textTooLong(limits);
    read += chunk.length;
    yield read / part.size;
  }
  parser.close();
}

export async function readXml(part: ByteSource, handler: XmlHandler, limits: Limits): Promise<void> {
  const walk = walkXml(part, handler, limits);
  while (!(await walk.next()).done);
}

export function textTooLong(limits: Limits): Refusal {
  return new Refusal('too-large', 'workbook-text-too-long', { limit: limits.LIMIT_CELL_CHARACTERS });
}

function decode(decoder: TextDecoder, chunk: Buffer): string {
  try {
    return decoder.decode(chunk, { stream: true });
  } catch {
    throw damaged();
  }
}

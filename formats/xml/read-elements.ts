import { SaxesParser } from 'saxes';
import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import type { ByteSource } from '../table/types';
import { decodeXml } from './decode';

export interface XmlElement {
  name: string;
  attributes: Record<string, string>;
  children: XmlElement[];
  line: number;
  /** Whether it holds any text but spaces. */
  hasText: boolean;
}

/** One child of the root is held whole. This is room for a claim with thousands of dated values. */
const MAX_CHILD_CHARACTERS = 1_000_000;

/** What a sender wrote, cut between characters to a length that a receipt can quote. */
export function quoted(text: string): string {
  return text.length <= 100 ? text : [...text.slice(0, 201)].slice(0, 100).join('');
}

/**
 * Streams the root, without its children, and then each child as a tree. A refusal names its `line`.
 * A DTD is refused, so no entity is ever expanded or fetched.
 */
export async function* readElements(source: ByteSource, limits: Limits): AsyncGenerator<XmlElement[]> {
  const parser = new SaxesParser({ xmlns: false });
  const open: XmlElement[] = [];
  let ready: XmlElement[] = [];
  let [line, held, children] = [1, 0, 0];

  parser.on('opentagstart', () => {
    // The parser has read one character past the name, and that may be a line break.
    line = parser.column === 0 ? parser.line - 1 : parser.line;
  });
  parser.on('opentag', ({ name, attributes }) => {
    const element = { name, attributes, children: [], line, hasText: false };
    if (open.length === 0) ready.push(element);
    else if (open.length > 1) open.at(-1)?.children.push(element);
    if (open.push(element) > limits.LIMIT_NESTING)
      throw new Refusal('too-large', 'xml-too-deep', { limit: limits.LIMIT_NESTING });
  });
  parser.on('closetag', () => {
    const element = open.pop();
    if (!element || open.length !== 1) return;
    ready.push(element);
    held = 0;
    if (++children > limits.LIMIT_RECORDS)
      throw new Refusal('too-large', 'xml-too-many-records', { limit: limits.LIMIT_RECORDS });
  });
  const noteText = (text: string): void => {
    const element = open.at(-1);
    if (element && text.trim() !== '') element.hasText = true;
  };
  parser.on('text', noteText);
  parser.on('cdata', noteText);
  parser.on('doctype', () => {
    throw new Refusal('invalid', 'xml-has-dtd');
  });
  parser.on('error', ({ message }) => {
    throw new Refusal('invalid', 'xml-malformed', { detail: quoted(message.replace(/^\d+:\d+: /, '')) });
  });

  try {
    for await (const text of decodeXml(source)) {
      held += text.length;
      parser.write(text);
      if (held > MAX_CHILD_CHARACTERS)
        throw new Refusal('too-large', 'xml-record-too-long', { limit: MAX_CHILD_CHARACTERS });
      if (ready.length > 0) yield ready;
      ready = [];
    }
    line = parser.line;
    parser.close();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    if (ready.length > 0) yield ready;
    throw new Refusal(error.kind, error.code, { ...error.params, line: Math.max(line, parser.line) });
  }
}

import type { Limits } from '@/domain/config';
import type { ByteSource } from '../types';
import { damaged } from './faults';
import { readXml, textTooLong, type XmlHandler } from './xml';

const ESCAPE = /_x([0-9a-f]{4})_/gi;
const ESCAPE_LENGTH = '_x000D_'.length;

/** Gathers the runs of a string or the value of a cell, without formulas and phonetic hints. */
export class TextCollector {
  private collected = '';
  private inText = false;
  private inHint = false;

  constructor(private readonly limits: Limits) {}

  open(element: string): void {
    if (element === 'rPh') this.inHint = true;
    this.inText = (element === 't' || element === 'v') && !this.inHint;
  }

  text(text: string): void {
    if (!this.inText) return;
    this.collected += text;
    if (this.collected.length > ESCAPE_LENGTH * this.limits.LIMIT_CELL_CHARACTERS) {
      throw textTooLong(this.limits);
    }
  }

  close(element: string): void {
    if (element === 'rPh') this.inHint = false;
    this.inText = false;
  }

  take(): string {
    const text = this.collected;
    this.collected = '';
    if (!text.includes('_x')) return text;
    return text.replace(ESCAPE, (_, code: string) => String.fromCharCode(parseInt(code, 16)));
  }
}

/** Keeps the strings as bytes, which never take more room than the part; millions of string objects would. */
export async function readSharedStrings(
  part: ByteSource | undefined,
  limits: Limits,
): Promise<(index: number) => string> {
  const bytes = Buffer.allocUnsafeSlow(part?.size ?? 0);
  const offsets = new Uint32Array(Math.ceil(bytes.length / '<si/>'.length) + 1);
  const collector = new TextCollector(limits);
  let count = 0;
  let used = 0;
  const handler: XmlHandler = {
    open: (element) => collector.open(element),
    text: (text) => collector.text(text),
    close(element) {
      collector.close(element);
      if (element !== 'si') return;
      used += bytes.write(collector.take(), used);
      offsets[++count] = used;
    },
  };
  if (part) await readXml(part, handler, limits);
  return (index) => {
    if (!Number.isInteger(index) || index < 0 || index >= count) throw damaged();
    return bytes.toString('utf8', offsets[index], offsets[index + 1]);
  };
}

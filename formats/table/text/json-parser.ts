import type { Limits } from '@/domain/config';
import { excerpt, Refusal } from '@/domain/refusal';
import { numberCell } from '../cells/numbers';
import { cellTooLong, cellText, tooManyColumns, type Cell } from '../grid';

export interface JsonItem {
  row: number;
  fields: Map<string, Cell>;
}

/** A bare word counts only once something follows it, since a chunk may end in its middle. */
const TOKEN = /\s*([[\]{}:,]|"[^"\\]*(?:\\.[^"\\]*)*"|[^\s[\]{}:,"]+(?=[\s[\]{}:,"]))/y;
const NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
/** The longest way to write one character is `\u0430`. */
const ESCAPE_LENGTH = 6;

type State =
  | 'start'
  | 'firstItem'
  | 'item'
  | 'firstKey'
  | 'key'
  | 'colon'
  | 'value'
  | 'afterValue'
  | 'afterItem'
  | 'done';

/** Where each sign leads. Keys and values are handled apart. */
const GRAMMAR: Partial<Record<State, Record<string, State>>> = {
  start: { '[': 'firstItem' },
  firstItem: { '{': 'firstKey', ']': 'done' },
  item: { '{': 'firstKey' },
  firstKey: { '}': 'afterItem' },
  colon: { ':': 'value' },
  afterValue: { ',': 'key', '}': 'afterItem' },
  afterItem: { ',': 'item', ']': 'done' },
};

/** Streams an array of flat objects. Numbers keep their digits, which `JSON.parse` would round. */
export class JsonParser {
  /** The number of the object being read. */
  row = 1;
  private state: State = 'start';
  private pending = '';
  private key = '';
  private fields = new Map<string, Cell>();

  constructor(private readonly limits: Limits) {}

  write(chunk: string): JsonItem[] {
    const text = this.pending + chunk;
    const items: JsonItem[] = [];
    let at = 0;
    TOKEN.lastIndex = 0;
    for (let token = TOKEN.exec(text)?.[1]; token; token = TOKEN.exec(text)?.[1]) {
      at = TOKEN.lastIndex;
      this.state = this.take(token);
      if (token !== '}') continue;
      items.push({ row: this.row++, fields: this.fields });
      this.fields = new Map();
    }
    this.pending = text.slice(at).trimStart();
    if (this.pending.length > ESCAPE_LENGTH * this.limits.LIMIT_CELL_CHARACTERS + 2) {
      throw cellTooLong(this.row, this.limits);
    }
    return items;
  }

  end(): void {
    if (this.state !== 'done' || this.pending !== '') throw this.malformed();
  }

  private take(token: string): State {
    if (this.state === 'value') {
      this.fields.set(this.key, this.value(token));
      if (this.fields.size > this.limits.LIMIT_COLUMNS) throw tooManyColumns(this.row, this.limits);
      return 'afterValue';
    }
    if ((this.state === 'key' || this.state === 'firstKey') && token[0] === '"') {
      this.key = cellText(this.value(token));
      if (!this.fields.has(this.key)) return 'colon';
      throw new Refusal('invalid', 'doubled-json-key', { row: this.row, column: excerpt(this.key) });
    }
    const next = token.length === 1 ? GRAMMAR[this.state]?.[token] : undefined;
    if (!next) throw this.malformed();
    return next;
  }

  private value(token: string): Cell {
    if (token === 'null') return '';
    if (token === 'true' || token === 'false') return token;
    if (NUMBER.test(token))
      return /e/i.test(token) ? numberCell(Number(token)) : { kind: 'number', text: token };
    const text = this.string(token);
    if (text.length > this.limits.LIMIT_CELL_CHARACTERS) throw cellTooLong(this.row, this.limits);
    return text;
  }

  private string(token: string): string {
    if (token[0] !== '"') throw this.malformed();
    try {
      return JSON.parse(token) as string;
    } catch {
      throw this.malformed();
    }
  }

  private malformed(): Refusal {
    return new Refusal('invalid', 'not-flat-json', { row: this.row });
  }
}

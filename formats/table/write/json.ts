import { unmistakable } from '../cells/numbers';
import type { ColumnType } from '../types';
import { DECIMAL, type Batches, type Heading, type Values } from './types';

export async function* writeJson(columns: Heading[], batches: Batches): AsyncGenerator<Uint8Array> {
  const keys = columns.map(({ name }) => JSON.stringify(name));
  const object = (row: Values): string =>
    `{${columns.map(({ type }, index) => `${keys[index]}:${literal(type, row[index] ?? null)}`).join(',')}}`;
  let separator = '\n';
  yield Buffer.from('[');
  for await (const rows of batches) {
    if (rows.length === 0) continue;
    yield Buffer.from(separator + rows.map(object).join(',\n'));
    separator = ',\n';
  }
  yield Buffer.from('\n]\n');
}

function literal(type: ColumnType, value: string | null): string {
  if (value === null) return 'null';
  if (type === 'flag' && (value === 'true' || value === 'false')) return value;
  if (type === 'integer' && DECIMAL.test(value)) return value;
  return JSON.stringify(type === 'amount' ? unmistakable(value) : value);
}

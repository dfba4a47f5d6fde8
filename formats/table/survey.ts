import { parseDate } from './cells/dates';
import { parseNumber, type DecimalMark } from './cells/numbers';
import type { Habits } from './cells/read-cell';
import type { Cell, RowBatch } from './grid';
import type { Field } from './match-columns';

/** Reads the whole table to learn how each column writes its numbers and dates. */
export async function surveyHabits(
  batches: AsyncIterable<RowBatch>,
  fields: Field[],
): Promise<Map<Field, Habits>> {
  const tallies = fields.map((field) => ({ field, marks: new Set<DecimalMark>(), dayFirst: false }));
  for await (const { rows } of batches) {
    for (const tally of tallies) {
      const { index, column } = tally.field;
      const texts = rows.map(({ cells }) => cells[index]).filter((cell) => typeof cell === 'string');
      if (column.type === 'date' || column.type === 'time') tally.dayFirst ||= texts.some(provesDayFirst);
      if (column.type !== 'amount' && column.type !== 'integer') continue;
      for (const text of texts) {
        const mark = parseNumber(text)?.proves;
        if (mark) tally.marks.add(mark);
      }
    }
  }
  return new Map(
    tallies.map(({ field, marks, dayFirst }) => [
      field,
      { decimalMark: marks.size === 1 ? [...marks][0] : undefined, dayFirst },
    ]),
  );
}

function provesDayFirst(text: string): boolean {
  const date = parseDate(text.trim());
  return typeof date === 'object' && date.provesDayFirst;
}

/** Whether any amount of these fields names its currency. */
export async function hasCurrencyMarks(batches: AsyncIterable<RowBatch>, amounts: Field[]): Promise<boolean> {
  if (amounts.some(({ fixed }) => isMarked(fixed))) return true;
  for await (const { rows } of batches) {
    if (rows.some(({ cells }) => amounts.some(({ index }) => isMarked(cells[index])))) return true;
  }
  return false;
}

function isMarked(cell: Cell = ''): boolean {
  return (typeof cell === 'string' ? parseNumber(cell) : cell)?.currency !== undefined;
}

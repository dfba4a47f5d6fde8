import type { Limits } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { HEAD_ROWS, openSheet, type Grid, type Row, type RowBatch } from '../grid';
import { CsvParser } from './csv-parser';
import { decode, Undecodable, type TextFile } from './encoding';

const DELIMITERS = [';', '\t', ',', '|'];

/** Excel obeys this line and does not show it, so it has no row number. */
const DELIMITER_LINE = /^"?sep=([^\r\n"])"?[;,\t]*(?:\r\n?|\n)/i;

export async function openCsv(
  file: TextFile,
  start: string,
  limits: Limits,
  countKnown: (rows: Row[]) => number,
): Promise<Grid> {
  const delimiter = DELIMITER_LINE.exec(start)?.[1] ?? guessDelimiter(start, limits, countKnown);
  const sheet = await openSheet(() => readRows(file, delimiter, limits));
  return { format: 'csv', encoding: file.encoding, sheets: () => [sheet] };
}

/** The one that brings out the most known headers, or failing that the most rows of one width. */
function guessDelimiter(start: string, limits: Limits, countKnown: (rows: Row[]) => number): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = tryDelimiter(start, delimiter, limits);
    const known = countKnown(rows);
    // A lone known header is a table of one column, whatever its cells contain.
    const lone = known === 1 && rows[0]?.cells.length === 1 && countKnown(rows.slice(0, 1)) === 1;
    return { delimiter, known, evenness: lone ? 0 : evenness(rows) };
  });
  return trials.reduce((best, trial) =>
    (trial.known - best.known || trial.evenness - best.evenness) > 0 ? trial : best,
  ).delimiter;
}

function tryDelimiter(start: string, delimiter: string, limits: Limits): Row[] {
  const rows: Row[] = [];
  const parser = new CsvParser(delimiter, limits);
  try {
    parser.write(start, rows);
    parser.end(rows);
  } catch (error) {
    // A wrong delimiter or the cut end may cause it. A true fault comes up again in the reading.
    if (!(error instanceof Refusal)) throw error;
  }
  return rows.slice(0, HEAD_ROWS);
}

function evenness(rows: Row[]): number {
  const widths = rows.map(({ cells }) => cells.length).filter((width) => width > 1);
  return Math.max(0, ...widths.map((width) => widths.filter((other) => other === width).length - 1 / width));
}

async function* readRows(file: TextFile, delimiter: string, limits: Limits): AsyncGenerator<RowBatch> {
  const parser = new CsvParser(delimiter, limits);
  let first = true;
  try {
    for await (const { text, progress } of decode(file)) {
      const rows: Row[] = [];
      parser.write(first ? text.replace(DELIMITER_LINE, '') : text, rows);
      first = false;
      if (parser.row > 2 * limits.LIMIT_RECORDS + HEAD_ROWS) {
        throw new Refusal('too-large', 'too-many-records', { limit: limits.LIMIT_RECORDS });
      }
      yield { rows, progress };
    }
  } catch (error) {
    throw error instanceof Undecodable ? error.at(parser.row, file.encoding) : error;
  }
  const rows: Row[] = [];
  parser.end(rows);
  yield { rows, progress: 1 };
}

import { ownerRow, type OwnerRow } from '@/domain/uninsured';
import { type Problem, Refusal } from '@/domain/refusal';
import { openTable } from '@/formats/table/open-table';
import { config } from '../config';
import { columnsOf } from '../imports/columns';
import { rowReader } from '../imports/read-row';

export type ReplyRow = OwnerRow & { row: number };

const PROBLEMS_TOLD = 50;

/** Each problem names its place as `row.column`. */
export function refuseRows(problems: (Problem & { row: number; column: string | null })[]): void {
  if (problems.length === 0) return;
  const fields = problems
    .slice(0, PROBLEMS_TOLD)
    .map(({ row, column, code, params }) => ({ field: `${row}.${column ?? ''}`, code, params }));
  throw new Refusal('invalid', 'reply-refused', { count: problems.length }, fields);
}

/** A reply names persons, so it is read in memory and never stored. */
export async function readReply(
  content: AsyncIterable<Uint8Array> | Iterable<Uint8Array>,
): Promise<ReplyRow[]> {
  const limits = config();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of content) {
    size += chunk.length;
    if (size > limits.LIMIT_WORKBOOK_BYTES)
      throw new Refusal('too-large', 'reply-too-large', { limit: limits.LIMIT_WORKBOOK_BYTES });
    chunks.push(chunk);
  }
  async function* stream(): AsyncIterable<Uint8Array> {
    yield* chunks;
  }

  const table = await openTable({ size, stream }, columnsOf({ schema: ownerRow }), { limits });
  const problems = table.layout.problems.filter(({ severity }) => severity === 'error');
  refuseRows(problems);
  const readRow = rowReader({ schema: ownerRow });
  const rows: ReplyRow[] = [];
  for await (const { records } of table.records()) {
    for (const record of records) {
      const read = readRow(record);
      if (read.isValid) rows.push({ ...(read.values as OwnerRow), row: record.row });
      else
        problems.push(
          ...read.problems.flatMap(({ params, ...one }) =>
            one.severity === 'error' ? [{ ...one, params: params ?? undefined }] : [],
          ),
        );
    }
  }
  refuseRows(problems);
  return rows;
}

import { excerpt } from '@/domain/refusal';
import { parseNumber } from './cells/numbers';
import { cellText, isFilled, type Row, type RowBatch } from './grid';
import type { Field } from './match-columns';
import type { RowProblem } from './types';

const TOTAL_WORD = '(?:общо|всичко|обща сума|общ брой|общ сбор|сума|сбор|итого|(?:grand |sub)?totals?|sum)';
const UNIT = '(?:записа|записи|реда|редове|броя|бр\\.?|records|rows)';
/** The word alone, with a count, or opening a phrase that ends in a colon. `Total Trans` is none of these. */
const TOTAL = new RegExp(`^${TOTAL_WORD}(?: ${UNIT}| \\d+ ${UNIT}|(?: [^:]*)?:(?: ?[-\\d][^:]*)?)?$`, 'i');

const SIGNER =
  '(?:(?:изготвил|съставил|проверил|утвърдил|одобрил|съгласувал)а?|изготвено от|(?:prepared|approved|checked|signed) by)';
const CAPTION =
  '(?:подпис(?: и печат)?|дата|(?:изпълнителен )?директор|управител|председател|(?:главен|гл\\.) ?счетоводител|забележка|източник|signature|date|director|notes?|source)';
const SIGNATURE = new RegExp(`^(?:${SIGNER}(?:[: ]|$)|${CAPTION} ?(?::|[._…]{3})|[(/]подпис)`, 'i');
/** The name between slashes, or the line, that stands under a signature. */
const SIGNATURE_LINE = /^(?:\/[^/\d]+\/|[._…]{3,})$/;

const MAX_SIGNATURE_CELLS = 4;
const MAX_FOOTER_ROWS = 10;
/** A short number under an identifier is a count of the rows. A longer one is somebody's code. */
const CODE = /^(?=\S*$).*\d{5}/;

function isFooter({ cells }: Row, fields: Field[]): boolean {
  const first = cells.findIndex(isFilled);
  const label = cellText(cells[first]).replace(/\s+/g, ' ').trim();
  const isTotal = TOTAL.test(label);
  if (!isTotal && !SIGNATURE.test(label) && !SIGNATURE_LINE.test(label)) return false;

  const others = cells.flatMap((cell, index) => {
    const type = fields.find((field) => field.index === index)?.column.type;
    return index > first && isFilled(cell) ? { text: cellText(cell).trim(), type } : [];
  });
  if (others.some(({ text, type }) => type === 'identifier' && CODE.test(text))) return false;
  if (!isTotal) return others.length < MAX_SIGNATURE_CELLS;
  return others.every(({ text }) => parseNumber(text) !== undefined || /^[-–xх]$/i.test(text));
}

export interface BodyBatch extends RowBatch {
  skipped: RowProblem[];
}

/** Holds back the last rows until it is known whether they close the table. */
export async function* withoutFooter(
  batches: AsyncIterable<RowBatch>,
  fields: Field[],
): AsyncGenerator<BodyBatch> {
  let held: Row[] = [];
  for await (const { rows, progress } of batches) {
    const all = held.concat(rows);
    const body = all.findLastIndex(
      (row, index) => index < all.length - MAX_FOOTER_ROWS || !isFooter(row, fields),
    );
    held = all.splice(body + 1);
    yield { rows: all, progress, skipped: [] };
  }
  const skipped = held.map(({ row, cells }): RowProblem => {
    const text = excerpt(cellText(cells.find(isFilled)).trim());
    return { row, column: null, severity: 'warning', code: 'closing-row-skipped', params: { text } };
  });
  yield { rows: [], progress: 1, skipped };
}

import * as f from './fields';
import { record } from './record';

const stickerNumber = f.integer(1, 999_999_999);

/** Annex 1, part 4. Both ends belong to the range. */
export const stickerRangeSchema = record(
  { insurerCode: f.numbered('insurer-code'), first: stickerNumber, last: stickerNumber, handedOn: f.day },
  ({ first, last }) => !!first && !!last && last < first && { field: 'last', code: 'last-before-first' },
);

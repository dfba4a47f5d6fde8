import * as f from './fields';
import type { Seen } from './history';
import { record } from './record';
import type { Day } from './time';

export const stickerNumber = f.integer(1, 999_999_999);

/** Annex 1, part 4. Both ends belong to the range. */
export const stickerRangeSchema = record(
  { insurerCode: f.numbered('insurer-code'), first: stickerNumber, last: stickerNumber, handedOn: f.day },
  ({ first, last }) => !!first && !!last && last < first && { field: 'last', code: 'last-before-first' },
);

export interface InsurerStock {
  insurerCode: string;
  insurerName: string;
  handed: number;
  inUse: number;
  withdrawn: number;
  free: number;
  /** The lowest number that was never used. */
  nextFree: number | null;
}

export interface RangeStock extends InsurerStock, Seen {
  first: number;
  last: number;
  handedOn: Day;
}

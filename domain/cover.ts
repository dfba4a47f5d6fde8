import type { z } from 'zod';
import * as f from './fields';
import { strictRecord } from './record';

const stickerNumber = f.field({ type: 'identifier' }, (value) => {
  const digits = value.replace(/\s/g, '');
  return /^\d{1,9}$/.test(digits) ? Number(digits) : new f.Invalid('unreadable-sticker');
});

export const coverQuestion = strictRecord(
  {
    plate: f.plate.orEmpty(),
    vin: f.vin.orEmpty(),
    sticker: stickerNumber.orEmpty(),
    at: f.instant().orEmpty(),
  },
  ({ plate, vin, sticker }) =>
    [plate, vin, sticker].filter((key) => key !== null).length !== 1 && {
      field: 'plate',
      code: 'one-key-needed',
    },
);

export type CoverQuestion = z.output<typeof coverQuestion>;

export interface Span {
  startsAt: Date;
  endsAt: Date;
}

/** The times without cover, from the first policy's start until the last one's start or `until`, whichever is later. */
export function gapsIn(covers: readonly Span[], until: Date): Span[] {
  const gaps: Span[] = [];
  let coveredTo: Date | undefined;
  for (const { startsAt, endsAt } of covers.toSorted((a, b) => +a.startsAt - +b.startsAt)) {
    if (coveredTo && coveredTo < startsAt) gaps.push({ startsAt: coveredTo, endsAt: startsAt });
    if (!coveredTo || coveredTo < endsAt) coveredTo = endsAt;
  }
  return coveredTo && coveredTo < until ? [...gaps, { startsAt: coveredTo, endsAt: until }] : gaps;
}

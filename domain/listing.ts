import { z } from 'zod';
import { instant, integer, recordId, text } from './fields';

export const PAGE_SIZE = 25;

export interface Page<T> {
  items: T[];
  /** How many records match, counted no further than a little past this page when `totalIsExact` is false. */
  total: number;
  totalIsExact: boolean;
  page: number;
}

/** What every list takes, beside its own filters and its `sort`. */
export const listFields = {
  q: text().orEmpty(),
  order: z.enum(['asc', 'desc']).nullish(),
  page: integer(1, 1_000_000).orEmpty(),
  cursor: recordId.nullish(),
  asOf: instant('end').orEmpty(),
};

/** What every detail page takes. */
export const recordInView = z.object({ id: recordId, asOf: listFields.asOf });

/** The one search box. A purpose is needed to search by person. */
export const searchSchema = z.object({ q: text(), purpose: text(500).orEmpty() });

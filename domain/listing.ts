import { z } from 'zod';
import { field, instant, integer, Invalid, recordId, text } from './fields';

export const PAGE_SIZE = 25;

export interface Page<T> {
  items: T[];
  /** How many records match, counted no further than a little past this page when `totalIsExact` is false. */
  total: number;
  totalIsExact: boolean;
  page: number;
  /** Of a long list: where the pages to either side of this one begin. */
  bookmarks?: { previous: string; next: string };
}

/** Which page is wanted. */
export type Turn = { page: number; bookmark?: string };

/** A row's place in a list's order: what it is sorted by, and its id. */
export type Place = readonly [sortedBy: string | number | Date, id: string | number];

/** A bookmark leads to its page through an index, where a page's number makes the database pass every row before it. */
export function bookmarkAt(side: 'before' | 'after', [sortedBy, id]: Place): string {
  return [side, sortedBy instanceof Date ? sortedBy.toISOString() : sortedBy, id].join('~');
}

const bookmark = field({ type: 'identifier' }, (value) => {
  const [, side, sortedBy = '', id = ''] = /^(before|after)~(.{1,200})~([\w-]{1,36})$/.exec(value) ?? [];
  return side ? { isBefore: side === 'before', sortedBy, id } : new Invalid('bad-value');
});

export type Bookmark = z.output<typeof bookmark>;

/** What a list that grows with the country takes in order to turn its pages. */
export const turnFields = { page: integer(1, 1_000_000).orEmpty(), bookmark: bookmark.orEmpty() };

/** What every list takes, beside its own filters and its `sort`. */
export const listFields = {
  q: text().orEmpty(),
  order: z.enum(['asc', 'desc']).nullish(),
  page: turnFields.page,
  cursor: recordId.nullish(),
  asOf: instant('end').orEmpty(),
};

/** What every detail page takes. */
export const recordInView = z.object({ id: recordId, asOf: listFields.asOf });

/** The one search box. A purpose is needed to search by person. */
export const searchSchema = z.object({ q: text(), purpose: text(500).orEmpty() });

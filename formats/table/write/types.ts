import type { Column } from '../types';

export type Heading = Pick<Column, 'name' | 'type'>;

export type Values = (string | null)[];

export type Batches = AsyncIterable<Values[]> | Iterable<Values[]>;

/** A value that does not have the shape of its column is written as text. */
export const DECIMAL = /^-?(0|[1-9]\d*)(\.\d+)?$/;
export const ISO_DAY = /^(\d{4})-(\d\d)-(\d\d)$/;

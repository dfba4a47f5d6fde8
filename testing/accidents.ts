import { expect } from 'vitest';
import type { Caller } from '@/domain/permissions';
import { reportProtocol } from '@/services/accidents/report-protocols';
import { load } from './imports';

/** The least that a protocol needs. */
export const PROTOCOL = {
  kind: '2',
  number: '100',
  date: '2025-03-01',
  eventDate: '2025-03-01',
  eventSettlement: '68134',
  aPlate: 'CB0001XX',
  bPlate: 'CB0002XX',
  atFault: 'A',
};

export function report(sender: Caller, values: object = {}) {
  return reportProtocol(sender, { ...PROTOCOL, ...values });
}

/** Loads rows that need not all have the same columns. */
export async function loadRows(kind: string, rows: object[]) {
  const blank = Object.fromEntries(rows.flatMap(Object.keys).map((name) => [name, null]));
  expect((await load(kind, JSON.stringify(rows.map((row) => ({ ...blank, ...row }))))).refused).toEqual([]);
}

import { expect } from 'vitest';
import { database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import type { Caller } from '@/domain/permissions';
import { illustrativeScale } from '@/services/demo/illustrative-scale';
import { importScale } from '@/services/scales/import-scale';
import { operator } from '@/services/use-case';
import { person } from './callers';
import { exportBytes, load } from './imports';

/** Valid numbers of people born in the 1800s. */
export const [ANA, BORIS, VERA] = ['7523169263', '8021010002', '8121010006'];

export function vin(number: number): string {
  return `ZZT${String(number).padStart(14, '0')}`;
}

/** Loads insurers 91 and 92, and returns a user of the first. */
export async function loadInsurers(): Promise<Caller> {
  await mustLoad(
    'insurers',
    'country,identification_code,name,insurer_code\nBG,175074752,А,91\nBG,103873594,Б,92',
  );
  const stored = await database().select().from(insurers);
  return person('insurer', stored.find(({ insurerCode }) => insurerCode === '91')!.id);
}

export function loadScale(scale: object = illustrativeScale) {
  const content = Buffer.from(JSON.stringify(scale));
  return importScale(operator('command'), { fileName: 'scale.json', content });
}

export async function mustLoad(kind: string, content: string) {
  const report = await load(kind, content);
  expect(report.refused).toEqual([]);
  return report;
}

export async function expectRoundTrip(kind: string): Promise<void> {
  for (const format of ['csv', 'xlsx', 'json']) {
    const report = await load(kind, await exportBytes(kind, format));
    expect(report).toMatchObject({ added: 0, changed: 0, refused: [], warnings: [] });
    expect(report.unchanged).toBeGreaterThan(0);
  }
}

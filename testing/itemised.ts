import { expect } from 'vitest';
import { database } from '@/db/connection';
import { itemisedRecords } from '@/db/schema/itemised';
import { atTime } from '@/services/clock';
import type { Verdict } from '@/services/itemised/check-report';
import { importReport } from '@/services/itemised/send-report';
import { operator } from '@/services/use-case';

/** A new contract with every mandatory field, on one line, with `more` inside it. */
export function contract(id: string, more = '', concludedOn = '2026-01-10'): string {
  return [
    `<contract id="${id}" concludedOn="${concludedOn}" mass="1850" keeperBirthYear="1980">`,
    '<status value="live"/><anniversary value="01-09"/><vehicleCategory value="car"/><modeOfUse value="general"/>',
    '<keeperPostcode value="4000"/><grouping value="individual"/><bonusMalus value="B1"/>',
    `<premium amount="300" currency="EUR"/><paymentFrequency value="yearly"/>${more}</contract>`,
  ].join('');
}

/** A new open sub-claim for a vehicle, with a reserve of 1,000.00 from 05.02.2026. */
export function subClaim(id: string, more = ''): string {
  return [
    `<subClaim id="${id}" kind="vehicle" vehicleCountry="BG" vehicleCategory="car" citizenship="YYY">`,
    `<status value="open"/><reserve from="2026-02-05" amount="1000" currency="EUR"/>${more}</subClaim>`,
  ].join('');
}

/** A new claim for an event on 01.02.2026. */
export function claim(id: string, contractId: string, subClaims = subClaim('1')): string {
  return `<claim id="${id}" contract="${contractId}" eventDate="2026-02-01" country="BG">${subClaims}</claim>`;
}

/** `root` is the root's name and attributes. It is on line 1, and each record has the next line. */
export function report(root: string, ...records: string[]): string {
  return [`<${root}>`, ...records, `</${root.split(' ')[0]}>`].join('\n');
}

export function take(xml: string | Uint8Array): Promise<Verdict> {
  return importReport(operator('command'), { fileName: 'report.xml', content: [Buffer.from(xml)] });
}

/** On the last day of 2026Q2 its reports are provisional, so a test may send many. */
export const TODAY = '2026-06-30T09:00Z';

export function send(root: string, ...records: string[]): Promise<Verdict> {
  return atTime(TODAY, () => take(report(root, ...records)));
}

export function regular(...records: string[]): Promise<Verdict> {
  return send('regularReport insurer="91" quarter="2026Q2"', ...records);
}

export function corrective(...records: string[]): Promise<Verdict> {
  return send('correctiveReport insurer="91"', ...records);
}

/** Each error of a receipt as its rule and code. */
export async function faults(verdict: Promise<Verdict>): Promise<string[]> {
  return (await verdict).errors.map(({ rule, code }) => `${rule} ${code}`);
}

export async function accepted(verdict: Promise<Verdict>): Promise<Verdict> {
  expect(await verdict).toMatchObject({ errors: [], state: 'accepted' });
  return verdict;
}

export async function storedRecord(
  identifier: string,
): Promise<typeof itemisedRecords.$inferSelect | undefined> {
  return (await database().select().from(itemisedRecords)).find((record) => record.identifier === identifier);
}

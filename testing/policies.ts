import { eq } from 'drizzle-orm';
import { beforeAll } from 'vitest';
import { database } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import type { Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { readInstant } from '@/domain/time';
import { atTime } from '@/services/clock';
import { inventEgn, inventEik } from '@/services/demo/invent';
import { issuePolicy } from '@/services/policies/issue-policy';
import { mustLoad } from './insurance';
import { systemOf } from './mvr';

export const address = { country: 'BG', settlement: '68134', line: 'ул. Примерна 1' };
export const company = { idType: 'eik', id: inventEik(500), name: 'Пример ЕООД', address };
export const citizen = (serial: number) => ({
  idType: 'egn',
  id: inventEgn(serial),
  name: `Лице Номер${serial}`,
  address,
});
export const description = {
  kind: 'car',
  make: 'Opel',
  model: 'Astra',
  fuel: 'petrol',
  colour: 'white',
  seats: 5,
  engineCc: 1400,
  powerKw: 74,
};

/** A Monday morning in Sofia, on which policies are concluded unless a test says otherwise. */
export const MONDAY = '2026-12-14T10:00';

/** Runs work at a Sofia time. */
export const at = <T>(time: string, work: () => Promise<T>) => atTime(readInstant(time, 'start')!, work);

let serial = 0;

/** An unregistered car that no policy has had, with a new sticker of the first insurer's. */
export function car(more: object = {}) {
  serial++;
  return {
    type: 'unregistered',
    vin: `ZZT${String(serial).padStart(14, '0')}`,
    ...description,
    owners: [company],
    premium: { amount: '300.00', currency: 'EUR' },
    sticker: sticker(),
    ...more,
  };
}

export const sticker = (validUntil = '2027-01-05', insurer = 1) => ({
  number: String(insurer * 100_000_000 + ++serial),
  validUntil,
});

export const policyOf = (objects: object[] = [car()], more: object = {}) =>
  ({ kind: 1, instalments: 1, policyholder: company, objects, ...more }) as Parameters<typeof issuePolicy>[1];

/** `field code` for each fault of a refused call, or the refusal's own code. */
export async function faults(call: Promise<unknown>): Promise<string[]> {
  const error = await call.then(
    () => undefined,
    (thrown: unknown) => thrown,
  );
  if (error === undefined) return [];
  if (!(error instanceof Refusal)) throw error;
  return error.code === 'invalid' ? error.fields.map(({ field, code }) => `${field} ${code}`) : [error.code];
}

/** Two insurers with stickers: 99 writes both lines, and 98 liability only. Call after `withDatabase()`. */
export function withInsurers() {
  const systems = {} as {
    first: Caller;
    second: Caller;
    issue(request?: ReturnType<typeof policyOf>, time?: string): ReturnType<typeof issuePolicy>;
  };
  systems.issue = (request = policyOf(), time = MONDAY) =>
    at(time, () => issuePolicy(systems.first, request));
  beforeAll(async () => {
    await mustLoad(
      'insurers',
      `country,identification_code,name,insurer_code,mtpl_from,mtpl_to,passenger_accident_from
       BG,${inventEik(99)},Първи,99,2020-01-01,,2020-01-01
       BG,${inventEik(98)},Втори,98,2020-01-01,2027-05-31,`,
    );
    await mustLoad(
      'sticker-ranges',
      'insurer_code,first,last,handed_on\n99,100000001,100099999,2020-02-03\n98,200000001,200099999,2020-02-03',
    );
    const idOf = async (code: string) =>
      (await database().select().from(insurers).where(eq(insurers.insurerCode, code)))[0]!.id;
    Object.assign(systems, { first: systemOf(await idOf('99')), second: systemOf(await idOf('98')) });
  });
  return systems;
}

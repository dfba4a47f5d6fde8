import { randomUUID } from 'node:crypto';
import { addDays, dayOf } from '@/domain/time';
import { inventEgn, inventEik } from '@/services/demo/invent';
import type { Call } from './load';
import { withSql, writeFileOf } from './loading';
import { runCommand, type Site } from './measure';

const CODE = '77';
const FIRST_STICKER = 977_000_001;
const STICKERS = 5_000_000;

interface PolicyCall extends Call {
  /** No other call has it. */
  vin: string;
  ownerId: string;
}

export interface Insurer {
  key: string;
  /** A new policy for a new car, under an `Idempotency-Key` of its own. Send the same call again to retry it. */
  nextPolicy(): PolicyCall;
}

function policyCall(key: string, serial: number): PolicyCall {
  // Real chassis numbers come in no order that suits an index.
  const vin = `ZZB${String((serial * 7_654_321) % 1e8).padStart(14, '0')}`;
  const address = { country: 'BG', settlement: '68134', line: 'ул. Примерна 1' };
  const owner = { idType: 'egn', id: inventEgn(serial), name: 'Измислен Шофьоров', address };
  const car = {
    ...{
      type: 'unregistered',
      vin,
      kind: 'car',
      make: 'Opel',
      model: 'Astra',
      fuel: 'petrol',
      colour: 'white',
    },
    ...{ seats: 5, engineCc: 1400, powerKw: 74, owners: [owner] },
    premium: { amount: '300.00', currency: 'EUR' },
    sticker: { number: String(FIRST_STICKER + serial), validUntil: addDays(dayOf(new Date()), 20) },
  };
  return {
    path: '/api/v1/policies',
    headers: { authorization: `Bearer ${key}`, 'idempotency-key': randomUUID() },
    body: { kind: 1, instalments: 1, policyholder: owner, objects: [car] },
    vin,
    ownerId: owner.id,
  };
}

/** Out of a load's reach, but counted as ever. */
export async function raiseKeyLimit(site: Site): Promise<void> {
  await withSql(
    site,
    (sql) => sql`
      with change as (
        insert into changes (at, event, author, door) values (now(), 'migrate', 'load', 'command') returning id, at)
      insert into settings (name, value, change_id, changed_at)
      select 'apiRequestsPerMinute', '1000000', id, at from change on conflict do nothing`,
  );
}

/** An invented insurer with a licence, stickers and a key, whose rate limit is raised but still counted. */
export async function addInsurer(site: Site, keyOptions: string[] = []): Promise<Insurer> {
  const files = {
    insurers: `country,identification_code,name,insurer_code,mtpl_from\nBG,${inventEik(777_777)},Товар (измислен),${CODE},2020-01-01\n`,
    'sticker-ranges': `insurer_code,first,last,handed_on\n${CODE},${FIRST_STICKER},${FIRST_STICKER + STICKERS},2020-02-03\n`,
  };
  for (const [kind, text] of Object.entries(files))
    await runCommand(site, ['import', kind, await writeFileOf(site, [text])]);
  const add = [
    'client',
    'add',
    `Load ${randomUUID()}`,
    '--role',
    'insurer',
    '--insurer',
    CODE,
    ...keyOptions,
  ];
  const key = (await runCommand(site, add)).output.split('\n').at(-1) ?? '';

  await raiseKeyLimit(site);
  let serial = await withSql(site, async (sql) => {
    const [last] = await sql<{ number: number | null }[]>`
      select max(number) as number from stickers where number between ${FIRST_STICKER} and ${FIRST_STICKER + STICKERS}`;
    return (last?.number ?? FIRST_STICKER) - FIRST_STICKER;
  });
  return { key, nextPolicy: () => policyCall(key, ++serial) };
}

export function coverCall(asked: { plate: string } | { vin: string }): Call {
  return { path: '/api/v1/public/cover', body: asked };
}

export function classCall(asked: { idType: string; id: string; plate: string }): Call {
  return { path: '/api/v1/public/bonus-malus', body: asked };
}

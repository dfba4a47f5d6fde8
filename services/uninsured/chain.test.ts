import { buffer } from 'node:stream/consumers';
import { sql } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { transaction } from '@/db/connection';
import { defaultSettings } from '@/domain/settings';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad, vin } from '@/testing/insurance';
import { withMvr } from '@/testing/mvr';
import { pagesOf } from '@/testing/pdf';
import { at, faults, policyOf, sticker, withInsurers } from '@/testing/policies';
import {
  casesOf,
  feed,
  notified,
  ownerLine,
  registrar,
  reply,
  rowsOf,
  statesOf,
  sweep,
} from '@/testing/uninsured';
import { demoFleet } from '../demo/fleet';
import { lookUpVehicle } from '../mvr/look-up-vehicle';
import { annulPolicy } from '../policies/end-policy';
import { saveSettings, showSettings } from '../settings/keep-settings';
import { operator } from '../use-case';
import { advanceCases } from './advance-cases';
import { downloadNotices } from './download-notices';
import { decideCase, holdCase } from './hold-case';
import { prepareNotices, recordSending } from './notify-owners';
import { releaseDeregistrations } from './release-deregistrations';
import { requestOwners } from './request-owners';
import { showCase } from './show-case';
import { summariseUninsured } from './summarise';

withDatabase();
const simulator = withMvr();
const insurers = withInsurers();

const TUESDAY = '2026-11-17T09:00';

async function release(ids: string[], time = TUESDAY) {
  await feed(time, `FED,${vin(999)},trailer,д`, ',group');
  return at(time, () => releaseDeregistrations(registrar, { ids }));
}
const advance = (time: string) => at(time, () => advanceCases(operator('job'), {}));

async function insure(serial: number, time: string, more = {}) {
  const known = { ...demoFleet[0]!, plate: `Z${serial - 100}`, vin: vin(serial) };
  simulator.know(known);
  const { plate, certificateNumber } = known;
  const { id } = await at(time, () =>
    lookUpVehicle(insurers.first, { plate, certificateNumber, endUser: 'agent' }),
  );
  const object = { type: 'registered', lookupId: id, premium: { amount: '300.00' }, sticker: sticker() };
  return insurers.issue(policyOf([object], more), time);
}

const annul = ({ id }: { id: string }, time: string) =>
  at(time, () => annulPolicy(insurers.first, { id, reason: 'Неподписана' }));
const loadPolicy = (row: string) =>
  at('2026-11-16', () =>
    mustLoad('policies', `insurer_code,number,vin,plate,concluded_at,starts_at,ends_at\n99,${row}`),
  );

test('a release needs a fresh vehicle register', async () => {
  const { ids } = await notified('Z0', vin(100));
  expect(await faults(at(TUESDAY, () => releaseDeregistrations(registrar, { ids })))).toEqual([
    'vehicles-stale',
  ]);
});

test('a notice sent on 02.11 runs through 16.11, and MVR is told from the 17th with the fields of art. 24(2)', async () => {
  const { ids } = await notified('Z1', vin(101));
  expect((await release(ids, '2026-11-16T23:59')).released).toBe(0);
  const { batch } = await release(ids, '2026-11-17T00:00');
  expect(await rowsOf(batch!)).toEqual([
    {
      generated_on: '2026-11-17',
      plate: 'Z1',
      vin: vin(101),
      region: 'SOF',
      checked_on: '2026-11-17',
      notice_number: '2',
      notice_sent_on: '2026-11-02',
    },
  ]);
  expect((await release(ids)).released).toBe(0);
});

test('restoration follows the 48-hour term, once, and never an annulled policy (art. 25)', async () => {
  await annul(await insure(101, '2026-11-17T10:00'), '2026-11-18T10:00');
  expect((await advance('2026-11-20T10:00')).restoration).toBeUndefined();

  await insure(101, '2026-12-17T10:00');
  expect((await advance('2026-12-21T23:59')).restoration).toBeUndefined();
  const [row] = await rowsOf((await advance('2026-12-22T00:01')).restoration!);
  expect(row).toMatchObject({ generated_on: '2026-12-22', plate: 'Z1', region: 'SOF' });
  expect([row!.concluded_at, row!.starts_at].map((time) => +new Date(time!))).toEqual(
    Array(2).fill(+new Date('2026-12-17T08:00Z')),
  );

  await feed('2026-12-23', `Z1,${vin(101)},car,true`, ',deregistered_uninsured');
  expect((await advance('2026-12-24')).restoration).toBeUndefined();
  expect(await statesOf('Z1')).toEqual(['restored']);
});

test('a vehicle that only MVR marks as deregistered is restored too', async () => {
  await feed('2026-11-02', `Z2,${vin(102)},car,true`, ',deregistered_uninsured');
  await insure(102, '2026-11-02T10:00');
  expect(await rowsOf((await advance('2026-11-04T10:01')).restoration!)).toMatchObject([{ plate: 'Z2' }]);
  expect((await advance('2026-11-05')).restoration).toBeUndefined();
});

test('a policy closes the case even before its cover starts, and its annulment brings back the step and the hold', async () => {
  const { id } = await notified('Z3', vin(103));
  await at('2026-11-03', () => holdCase(registrar, { id, ground: 'returned', note: 'Непознат на адреса' }));
  const policy = await insure(103, '2026-11-03T10:00', { startsAt: '2026-11-10T00:00' });
  await sweep('2026-11-04T02:30');
  expect(await statesOf('Z3')).toEqual(['closed insured']);

  await annul(policy, '2026-11-04T10:00');
  expect(await statesOf('Z3')).toEqual(['held returned']);
  expect((await release([id])).released).toBe(0);
  await at(TUESDAY, () => decideCase(registrar, { id, decision: 'notify-again', note: 'Нов адрес' }));
  expect(await showCase(registrar, { id })).toMatchObject({ state: 'open', noticeNumber: null, dueOn: null });
});

test('the release checks again, and spares what is insured, about to be, stopped or in doubt', async () => {
  const ids: string[] = [];
  for (const serial of [4, 5, 6, 7, 8]) ids.push((await notified(`Z${serial}`, vin(100 + serial))).id);
  await loadPolicy(`A,${vin(104)},,2026-01-01,2026-01-01,2026-12-31`);
  await loadPolicy(`B,${vin(105)},,2026-10-30,2026-11-25,2027-11-24`);
  await loadPolicy(`C,${vin(9106)},Z6,2026-11-10,2026-11-10,2027-11-09`);
  await feed('2026-11-16', `Z7,${vin(107)},car,true`, ',stopped');

  const { batch, spared } = await release(ids);
  expect(spared).toBe(4);
  expect(await rowsOf(batch!)).toMatchObject([{ plate: 'Z8' }]);
  expect((await Promise.all(['Z4', 'Z5', 'Z6', 'Z7'].map(statesOf))).flat()).toEqual([
    'closed insured',
    'closed insured',
    'held doubtful-match',
    'closed out-of-scope',
  ]);
});

test('no release passes a policy that is still being written', async () => {
  const { ids } = await notified('Z9', vin(109));
  await transaction(async (writer) => {
    await writer.execute(sql`lock table policy_objects in row exclusive mode`);
    expect(await faults(at(TUESDAY, () => releaseDeregistrations(registrar, { ids })))).toEqual([
      'registers-busy',
    ]);
  });
  expect(await statesOf('Z9')).toEqual(['notified']);
});

test('a notice names the owner, the vehicle and the term, and the owner is shown only for a purpose', async () => {
  const { id, notices } = await notified('Z10', vin(110));
  const download = (format: 'pdf' | 'csv') =>
    downloadNotices(registrar, { id: notices.id, format, purpose: 'Печат' });
  const pages = await pagesOf((await download('pdf')).content);
  expect(pages).toHaveLength(1);
  for (const words of ['Ана Примерова', 'ул. Примерна 1', vin(110), '14 дни'])
    expect(pages[0]).toContain(words);
  expect(String(await buffer((await download('csv')).content))).toContain('Ана Примерова');

  await holdCase(registrar, { id, ground: 'objection', note: 'Ана възрази' });
  expect(JSON.stringify(await showCase(registrar, { id }))).not.toContain('Ана');
  expect((await showCase(registrar, { id, purpose: 'Възражение' })).owners).toMatchObject([
    { ownerName: 'Ана Примерова' },
  ]);
});

test('a notice says where to object, and staff are warned while it cannot', async () => {
  const { notices } = await notified('Z19', vin(119));
  async function printedWith(contact: object) {
    await saveSettings(person('admin'), { ...defaultSettings, ...contact });
    const { content } = await downloadNotices(registrar, { id: notices.id, format: 'pdf', purpose: 'Печат' });
    return { pages: await pagesOf(content), ...(await summariseUninsured(registrar, {})) };
  }
  const contact = { fundAddress: 'ул. Фондова 2', fundPhone: '70012345', fundEmail: 'a@example.org' };
  expect(await printedWith(contact)).toMatchObject({
    pages: [expect.stringContaining('За връзка с Фонда: ул. Фондова 2 · 70012345 · a@example.org')],
    lacksAddress: false,
  });
  expect(await showSettings(person('admin'), {})).toMatchObject(contact);
  expect(await printedWith({})).toMatchObject({
    pages: [expect.not.stringContaining('За връзка')],
    lacksAddress: true,
  });
});

test('the day of sending is neither before the notices were made nor in the future', async () => {
  const { notices } = await notified('Z11', vin(111));
  const record = (sentOn: string) =>
    at('2026-11-09', () => recordSending(registrar, { id: notices.id, sentOn }));
  for (const day of ['2026-11-01', '2026-11-10'])
    expect(await faults(record(day))).toEqual(['sentOn sending-day']);
  // The 14th day is a Saturday.
  expect(await record('2026-11-07')).toEqual({ dueOn: '2026-11-23' });
});

const mark = (time: string, serial: number, isMarked: boolean, endedOn = '') =>
  feed(
    time,
    `Z${serial - 100},${vin(serial)},car,${isMarked},${endedOn}`,
    ',deregistered_uninsured,ended_on',
  );

test('no notice names a plate that has passed to an insured vehicle, unless a person says so', async () => {
  const { id, ids } = await notified('Z12', vin(112));
  await loadPolicy(`D,SH12,,2026-01-01,2026-01-01,2026-12-31`);
  await feed('2026-11-16', 'Z12,SH12,car');
  expect(await release(ids)).toMatchObject({ released: 0, spared: 1 });
  expect((await at(TUESDAY, () => showCase(registrar, { id }))).doubts).toMatchObject([{ number: 'D' }]);
  await at(TUESDAY, () => decideCase(registrar, { id, decision: 'continue', note: 'Уточнено с МВР' }));
  expect((await release(ids)).released).toBe(1);
});

test('a deregistered case ends when MVR itself restores the vehicle or strikes it off, and not while MVR is slow', async () => {
  const ids: string[] = [];
  for (const serial of [13, 14, 15]) ids.push((await notified(`Z${serial}`, vin(100 + serial))).id);
  await release(ids);
  for (const serial of [113, 114]) await mark('2026-11-18', serial, true);
  await mark('2026-11-20', 113, false);
  await mark('2026-11-20', 114, true, '2026-11-19');
  await sweep('2026-11-20T02:30');
  expect(await Promise.all(['Z13', 'Z14', 'Z15'].map(statesOf))).toEqual([
    ['closed restored-by-mvr', 'open'],
    ['closed out-of-scope'],
    ['deregistered'],
  ]);
});

test('a vehicle that MVR deregisters anew is restored anew, under the same policy', async () => {
  await mark('2026-11-02', 116, true);
  await insure(116, '2026-11-02T10:00');
  await advance('2026-11-05');
  await mark('2026-11-06', 116, false);
  await mark('2026-11-09', 116, true);
  for (const day of ['2026-11-10', '2026-11-11']) await advance(day);
  expect(await statesOf('Z16')).toEqual(Array(2).fill('restored ended-by-mvr'));
});

test('a policy that restored a vehicle, and proves to be no liability policy, keeps no case away', async () => {
  const report = (kind: number) =>
    at('2026-11-02', () =>
      mustLoad(
        'policies',
        `insurer_code,number,kind,vin,starts_at,ends_at\n99,E,${kind},${vin(117)},2026-10-01,2027-09-30`,
      ),
    );
  await mark('2026-11-02', 117, true);
  await report(1);
  await advance('2026-11-03');
  await mark('2026-11-04', 117, false);
  await report(2);
  await sweep('2026-11-04T02:30');
  expect(await statesOf('Z17')).toEqual(['restored ended-by-mvr', 'open']);
});

test('where the register has no region, the notice to MVR takes that of the reply (art. 23(4), 24(2))', async () => {
  await feed('2026-11-02', `Z18,${vin(118)},car`);
  await sweep('2026-11-02T02:30');
  const ids = (await casesOf('Z18')).map(({ id }) => id);
  await at('2026-11-02T10:00', async () => {
    await reply((await requestOwners(registrar, { ids })).id, ownerLine('Z18', vin(118)));
    await recordSending(registrar, {
      id: (await prepareNotices(registrar, { ids })).id,
      sentOn: '2026-11-02',
    });
  });
  expect(await rowsOf((await release(ids)).batch!)).toMatchObject([{ plate: 'Z18', region: 'SOF' }]);
});

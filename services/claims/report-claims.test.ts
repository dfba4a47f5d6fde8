import { beforeAll, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { exported, upload } from '@/testing/imports';
import { mustLoad, vin } from '@/testing/insurance';
import { at, faults, withInsurers } from '@/testing/policies';
import { readRegister } from '../imports/read-register';
import { runImport } from '../imports/run-import';
import { pollMessages } from '../messages/feed';
import { listClaims } from './list-claims';
import { readClaim } from './read-claim';
import { addMovement, correctClaim, reportBatch, reportClaim } from './report-claims';
import { reportTimeliness } from './report-timeliness';

withDatabase();
const systems = withInsurers();
const [registrar, kfn] = [person('registrar'), person('kfn')];

beforeAll(() =>
  mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nP,99,${vin(1)},2025-06-01,2026-05-31\nQ,98,${vin(2)},2025-06-01,2026-05-31`,
  ),
);

let serial = 0;
const claimOf = (more: object = {}) => ({
  ...{ number: `C${++serial}`, policyNumber: 'P', eventDate: '2026-03-01', filedOn: '2026-03-02' },
  ...{ reserve: '1000.00', ...more },
});
const report = (more: object = {}, caller: Caller = systems.first, time = '2026-03-02T12:00') =>
  at(time, () => reportClaim(caller, claimOf(more)));
const move = (id: string, more: object, time = '2026-04-01T12:00') =>
  at(time, () => addMovement(systems.first, { id, reference: `M${++serial}`, date: '2026-04-01', ...more }));

describe('Annex 2, part 1', () => {
  test('the Fund sets the time and the status, and what is not given takes its default', async () => {
    expect(await report()).toMatchObject({
      ...{
        status: 0,
        registeredAt: '2026-03-02T10:00:00.000Z',
        reserve: '1000.00',
        paid: '0.00',
        currency: 'EUR',
      },
      ...{
        claimType: 'liability',
        damageKind: 1,
        recourse: false,
        totalLoss: false,
        damagedObject: 'ZZZ500',
      },
      ...{ eventCountry: 'BG', basis: 6, flags: ['incomplete'], warnings: [] },
    });
  });

  test('every field is kept', async () => {
    const given = {
      ...{ damageKind: 2, recourse: true, totalLoss: true, eventSettlement: '56784', eventType: 'collision' },
      ...{
        courtAmount: '5000.00',
        courtCurrency: 'USD',
        basis: 2,
        protocolNumber: '1234567',
        currency: 'CHF',
      },
    };
    expect(await report({ ...given, damagedObject: 'св 1234 нр' })).toMatchObject({
      ...given,
      ...{ damagedObject: 'CB1234HP', reserve: '1000.00', flags: [] },
    });
  });

  test('an amount with no currency is in leva before 2026', async () => {
    const claim = await report({ eventDate: '2025-12-30', filedOn: '2025-12-31', courtAmount: '10' });
    expect(claim).toMatchObject({ currency: 'BGN', courtCurrency: 'BGN' });
  });

  test('an amount may be typed as people write it', async () => {
    expect((await report({ reserve: '12 345,6' })).reserve).toBe('12345.60');
    expect(await faults(report({ reserve: '12 34' }))).toEqual(['reserve bad-amount']);
  });

  test('an event abroad has the place 00000', async () => {
    expect(await report({ eventCountry: 'DE' })).toMatchObject({ eventSettlement: '00000', flags: [] });
  });

  test.each([
    [{ number: '' }, 'number required'],
    [{ filedOn: null }, 'filedOn required'],
    [{ filedOn: '2026-02-28' }, 'filedOn before-the-event'],
    [{ eventDate: null }, 'eventDate required'],
    [{ reserve: null }, 'reserve required'],
    [{ reserve: '0' }, 'reserve first-reserve-not-positive'],
    [{ reserve: '-5' }, 'reserve first-reserve-not-positive'],
    [{ currency: 'EURO' }, 'currency bad-currency'],
    [{ claimType: 'life' }, 'claimType not-in-list'],
    [{ damageKind: 3 }, 'damageKind not-in-list'],
    [{ recourse: 'perhaps' }, 'recourse bad-flag'],
    [{ totalLoss: 'perhaps' }, 'totalLoss bad-flag'],
    [{ policyNumber: null }, 'policyNumber claim-needs-policy'],
    [{ policyNumber: 'Q' }, 'policyNumber unknown-policy'],
    [{ damagedObject: 'ZZZ600' }, 'damagedObject not-in-list'],
    [{ claimType: 'casco', damagedObject: 'ZZZ100' }, 'damagedObject casco-needs-plate'],
    [{ claimType: 'casco' }, 'damagedObject casco-needs-plate'],
    [{ eventCountry: 'XY' }, 'eventCountry bad-country'],
    [{ eventSettlement: '00000' }, 'eventSettlement place-not-in-country'],
    [{ eventCountry: 'DE', eventSettlement: '68134' }, 'eventSettlement place-not-in-country'],
    [{ eventSettlement: '00014' }, 'eventSettlement unknown-settlement'],
    [{ eventType: 'meteor' }, 'eventType not-in-list'],
    [{ courtAmount: '0' }, 'courtAmount court-amount-not-positive'],
    [{ courtAmount: '10', courtCurrency: 'EURO' }, 'courtCurrency bad-currency'],
    [{ damagedObject: '#' }, 'damagedObject bad-plate'],
    [{ registeredAt: '2026-03-02T10:00Z' }, 'registeredAt unknown-field'],
    [{ basis: 7 }, 'basis not-in-list'],
    [{ basis: 1 }, 'protocolNumber basis-needs-protocol'],
    [{ basis: 2 }, 'protocolNumber basis-needs-protocol'],
    [{ basis: 3 }, 'protocolNumber basis-needs-protocol'],
    [{ hostCountry: 'BG' }, 'hostCountry only-abroad'],
    [{ status: 3 }, 'status unknown-field'],
    [{ insurerCode: '98', policyNumber: 'Q' }, 'insurerCode not-your-record'],
  ])('%j is refused: %s', async (more, fault) => {
    expect(await faults(report(more))).toEqual([fault]);
  });

  test('several faults are named at once', async () => {
    expect((await faults(report({ basis: 1, eventSettlement: '00000', policyNumber: 'X' }))).sort()).toEqual([
      'eventSettlement place-not-in-country',
      'policyNumber unknown-policy',
      'protocolNumber basis-needs-protocol',
    ]);
  });

  test('a casco claim needs neither a policy in the register nor a protocol', async () => {
    const casco = { claimType: 'casco', policyNumber: 'K-1', damagedObject: 'CB1234HP', basis: 1 };
    expect(await report(casco)).toMatchObject({ status: 0, policyId: null });
  });

  test('staff enter the Fund’s own claims, with no policy, and cannot move an insurer’s', async () => {
    expect(await report({ policyNumber: null }, registrar)).toMatchObject({
      insurerCode: 'GF',
      reportedOn: null,
    });
    const movement = { id: (await report()).id, reference: '1', date: '2026-04-01', reserveChange: '1' };
    expect(await faults(addMovement(registrar, movement))).toEqual(['forbidden']);
  });

  test('a claim written abroad may come before its policy’s monthly file (art. 12(2))', async () => {
    expect(await report({ hostCountry: 'RO', policyNumber: 'RO-1' })).toMatchObject({
      hostCountry: 'RO',
      warnings: [{ field: 'policyNumber', code: 'policy-abroad-not-reported' }],
    });
  });

  test('an event outside the cover is accepted and flagged', async () => {
    const claim = await report({ eventDate: '2025-05-31', eventSettlement: '68134' });
    expect(claim).toMatchObject({ flags: ['outside-cover'], warnings: [{ code: 'event-outside-cover' }] });
    const { items } = await listClaims(registrar, { flag: 'outside-cover' });
    expect(items.map(({ id }) => id)).toEqual([claim.id]);
  });

  test('a number is unique for its insurer, and only a correction changes its claim', async () => {
    const { id, number } = await report();
    expect((await report({ number })).id).toBe(id);
    expect(await faults(report({ number, totalLoss: true }))).toEqual(['claim-exists']);
    expect((await report({ number, policyNumber: 'Q' }, systems.second)).id).not.toBe(id);

    const correct = (more: object) => correctClaim(systems.first, { ...claimOf({ number, ...more }), id });
    expect(await correct({ totalLoss: true, version: 1 })).toMatchObject({
      ...{ id, version: 2, totalLoss: true, reportedOn: '2026-03-02' },
      registeredAt: '2026-03-02T10:00:00.000Z',
    });
    expect(await faults(correct({ version: 1 }))).toEqual(['replaced-meanwhile']);
    expect(await faults(correct({ number: 'other' }))).toEqual(['number claim-number-fixed']);
  });

  test('a correction cannot put the event after a payment on it', async () => {
    const { id, number } = await report();
    await move(id, { reserveChange: '-10', payment: '10', paidAt: '2026-03-20T10:00' });
    const correct = (eventDate: string) =>
      correctClaim(systems.first, { ...claimOf({ number, eventDate, filedOn: eventDate }), id });
    expect(await faults(correct('2026-03-21'))).toEqual(['eventDate event-after-movements']);
    expect((await correct('2026-03-20')).eventDate).toBe('2026-03-20');
  });
});

describe('Annex 2, part 2', () => {
  test.each([
    [{ date: null, reserveChange: '1' }, 'date required'],
    [{}, 'reserveChange empty-movement'],
    [{ payment: '10' }, 'reserveChange payment-needs-reserve-change'],
    [{ reopenedOn: '2026-04-01' }, 'reserveChange reopening-needs-reserve-change'],
    [{ reserveChange: '1', paidAt: '2026-04-01T10:00' }, 'payment date-without-amount'],
    [{ expensePaidOn: '2026-04-01' }, 'expensePayment date-without-amount'],
    [{ expenseReserveOn: '2026-04-01' }, 'expenseReserveChange date-without-amount'],
    [{ reserveChange: '-1000.01' }, 'reserveChange reserve-below-zero'],
    [{ reserveChange: '0', payment: '-0.01' }, 'payment paid-below-zero'],
    [{ expenseReserveChange: '-0.01' }, 'expenseReserveChange reserve-below-zero'],
    [{ expensePayment: '-0.01' }, 'expensePayment paid-below-zero'],
    [{ reserveChange: '1', currency: 'USD' }, 'currency not-the-claims-currency'],
    [{ expensePayment: '1', expenseCurrency: 'USD' }, 'expenseCurrency expenses-in-leva-or-euro'],
    [{ refusedOn: '2026-02-01' }, 'refusedOn before-the-event'],
    [
      { reserveChange: '1', refusedOn: '2026-04-01', reopenedOn: '2026-04-01' },
      'reopenedOn refused-and-reopened',
    ],
    [{ reserveChange: '1', claimNumber: 'other' }, 'claimNumber another-claim'],
  ])('%j is refused: %s', async (more, fault) => {
    expect(await faults(move((await report()).id, more))).toEqual([fault]);
  });

  test('the status follows the reserve and the sum paid, on any day', async () => {
    const { id } = await report();
    const step = (date: string, more: object) => move(id, { date, ...more }, `${date}T12:00`);
    expect(await step('2026-03-10', { reserveChange: '-400', payment: '400' })).toMatchObject({ status: 1 });
    expect(await step('2026-03-11', { reserveChange: '-600', payment: '550' })).toMatchObject({
      status: 3,
      paid: '950.00',
    });
    expect(await step('2026-03-12', { reserveChange: '0', payment: '-950' })).toMatchObject({
      status: 2,
      paid: '0.00',
    });
    const on = (asOf: string) => readClaim(kfn, { id, asOf });
    expect(await on('2026-03-09')).toMatchObject({ status: 0, reserve: '1000.00', paid: '0.00' });
    expect(await on('2026-03-10')).toMatchObject({ status: 1, reserve: '600.00', paid: '400.00' });
    expect(await faults(on('2026-03-01'))).toEqual(['asOf before-filing']);
  });

  test('the time of registration and the status reach a state body, as of any day (art. 12(1), art. 30)', async () => {
    const { id, number } = await report();
    await move(id, { reserveChange: '-400', payment: '400', refusedOn: '2026-04-10' });
    const purpose = 'Проверка';
    const standing = async (caller: Caller, asOf?: string) =>
      (await readRegister(caller, { kind: 'claim-standings', purpose, asOf, limit: 1000 })).items.find(
        (item) => item.id === id,
      );
    expect(await standing(kfn, '2026-03-31')).toMatchObject({ status: '0', reserveLeft: '1000.00' });
    expect(await standing(kfn, '2026-04-09')).toMatchObject({ status: '1', paid: '400.00' });
    expect(await standing(systems.first)).toMatchObject({ status: '2', ledgerCurrency: 'EUR' });
    expect(await standing(systems.second)).toBeUndefined();
    expect(await exported('claim-standings', { purpose, asOf: '2026-04-09' }, kfn)).toContainEqual(
      expect.objectContaining({ number, registered_at: '2026-03-02T10:00:00.000Z', status: '1' }),
    );
  });

  test('a refusal holds until the claim is reopened, also within one day', async () => {
    const { id } = await report();
    expect(await move(id, { refusedOn: '2026-04-01', expensePayment: '80' })).toMatchObject({ status: 2 });
    expect(await move(id, { reserveChange: '50' })).toMatchObject({ status: 2 });
    expect(await move(id, { reserveChange: '50', reopenedOn: '2026-04-01' })).toMatchObject({ status: 0 });
    expect(await move(id, { refusedOn: '2026-04-01' })).toMatchObject({ status: 2, reserve: '1100.00' });
  });

  test('expenses stay apart from the reserve and the sum paid, and in euro whatever the claim’s currency', async () => {
    const { id } = await report({ currency: 'USD' });
    expect(await move(id, { expenseReserveChange: '300', expensePayment: '120' })).toMatchObject({
      ...{ status: 0, reserve: '1000.00', paid: '0.00', currency: 'USD' },
      ...{ expenseReserve: '300.00', expensesPaid: '120.00', expenseCurrency: 'EUR' },
    });
  });

  test('a payment counts from its own time, by the day in Sofia', async () => {
    const { id } = await report();
    await move(id, { date: '2026-03-20', reserveChange: '-10', payment: '10', paidAt: '2026-03-24T22:30Z' });
    expect((await readClaim(kfn, { id, asOf: '2026-03-24' })).paid).toBe('0.00');
    expect((await readClaim(kfn, { id, asOf: '2026-03-25' })).paid).toBe('10.00');
  });

  test('a payment that does not lower the reserve is pointed out', async () => {
    const { warnings } = await move((await report()).id, { reserveChange: '0', payment: '10' });
    expect(warnings).toEqual([{ field: 'reserveChange', code: 'payment-leaves-reserve' }]);
  });

  test('BGN 1000.00 goes on as EUR 511.29', async () => {
    const { id } = await report({ eventDate: '2025-12-01', filedOn: '2025-12-02' });
    expect(await move(id, { expensePayment: '5' })).toMatchObject({ reserve: '1000.00', currency: 'BGN' });
    expect(await move(id, { reserveChange: '-11.29' })).toMatchObject({ reserve: '500.00', currency: 'EUR' });
  });

  test('simultaneous movements lose nothing, and cannot overdraw the reserve between them', async () => {
    const { id } = await report();
    const outcomes = await Promise.all(
      Array.from({ length: 30 }, () => faults(move(id, { reserveChange: '-50', payment: '49.99' }))),
    );
    expect(outcomes.flat()).toEqual(Array(10).fill('reserveChange reserve-below-zero'));
    const claim = await readClaim(kfn, { id });
    expect([claim.status, claim.reserve, claim.paid, claim.movements.length]).toEqual([
      3,
      '0.00',
      '999.80',
      20,
    ]);
  });
});

describe('a batch', () => {
  const batchOf = (number: string, reserveChange = '-100') => ({
    claims: [claimOf({ number })],
    movements: [{ claimNumber: number, reference: '1', date: '2026-03-02', reserveChange, payment: '100' }],
  });
  const send = (batch: object) => at('2026-03-02T12:00', () => reportBatch(systems.first, batch));

  test('counts once, however often and however quickly it is repeated', async () => {
    const answers = await Promise.all([1, 2, 3].map(() => send(batchOf('B1'))));
    expect(answers.map(({ movements }) => movements[0]!.outcome).sort()).toEqual([
      'added',
      'unchanged',
      'unchanged',
    ]);
    expect(await readClaim(kfn, { id: answers[0]!.claims[0]!.id })).toMatchObject({ paid: '100.00' });
  });

  test('applies everything or nothing, and names the item at fault', async () => {
    expect(await faults(send(batchOf('B2', '-2000')))).toEqual([
      'movements.0.reserveChange reserve-below-zero',
    ]);
    expect(await database().$client`select from claims where number = 'B2'`).toHaveLength(0);
  });

  test('past 10,000 items is refused', async () => {
    expect(await faults(send({ claims: Array(10_001).fill(claimOf()) }))).toEqual(['too-many-items']);
  });
});

test('no insurer can read, move or correct another’s claim, and an intermediary none at all', async () => {
  const { id, number } = await report();
  const movement = { id, reference: '1', date: '2026-04-01', reserveChange: '1' };
  const intermediary = { ...systems.first, actor: { ...systems.first.actor, isIntermediary: true } };
  for (const [caller, answer] of [
    [systems.second, 'not-found'],
    [intermediary, 'forbidden'],
  ] as const) {
    expect(await faults(readClaim(caller, { id }))).toEqual([answer]);
    expect(await faults(addMovement(caller, movement))).toEqual([answer]);
    expect(await faults(correctClaim(caller, { ...claimOf({ number }), id }))).toEqual([answer]);
  }
  expect(await faults(report({}, intermediary))).toEqual(['forbidden']);
  const { items } = await listClaims(systems.second, {});
  expect(new Set(items.map(({ insurerCode }) => insurerCode))).toEqual(new Set(['98']));
});

describe('art. 13', () => {
  const told = async (number: string) => {
    const { items } = await pollMessages(kfn, {});
    return items.filter(
      ({ body }) => 'claims' in body && body.claims.some((claim) => claim.number === number),
    );
  };
  const filed = { policyNumber: 'Q', filedOn: '2026-12-23' };

  test('a claim filed on 23.12.2026 is due on the 29th, and KFN hears once of a later one', async () => {
    const inTime = await report(filed, systems.second, '2026-12-29T23:59');
    const late = await report(filed, systems.second, '2026-12-30T00:01');
    await report({ ...filed, number: late.number }, systems.second, '2026-12-31T10:00');
    expect([inTime.warnings, late.warnings]).toEqual([[], [{ field: 'filedOn', code: 'late' }]]);
    expect(await told(inTime.number)).toEqual([]);
    expect(await told(late.number)).toMatchObject([
      { type: 'claims-late', body: { insurerCode: '98', count: 1, claims: [{ dueOn: '2026-12-29' }] } },
    ]);
  });

  test('a reserve change of 30.11 is due on 30.12, and one of 27.11 on the 29th, after the days off', async () => {
    const { id, number } = await report();
    await move(id, { date: '2026-11-30', reserveChange: '1' }, '2026-12-30T12:00');
    expect(await told(number)).toEqual([]);
    await move(id, { date: '2026-11-27', reserveChange: '1' }, '2026-12-30T12:00');
    expect(await told(number)).toMatchObject([
      { type: 'reserve-changes-late', body: { claims: [{ dueOn: '2026-12-29' }] } },
    ]);
  });

  test('KFN sees timeliness by insurer, and an insurer its own', async () => {
    const period = { from: '2026-12-29', to: '2026-12-31' };
    expect((await reportTimeliness(kfn, period)).rows).toMatchObject([
      { insurerCode: '98', claims: 2, lateClaims: 1, reserveChanges: 0, longestDelay: 1 },
      { insurerCode: '99', claims: 0, reserveChanges: 2, lateReserveChanges: 1 },
    ]);
    expect((await reportTimeliness(systems.second, period)).rows).toHaveLength(1);
  });

  test('a file from the insurer is held to the same term, and the Fund’s load of past claims is not', async () => {
    const file = (number: string) =>
      `insurer_code,number,policy_number,event_date,filed_on,reserve\n99,${number},P,2026-03-01,2026-03-02,10`;
    await mustLoad('claims', file('PAST'));
    await at('2026-06-01T10:00', async () => {
      const sender = person('insurer', systems.first.actor.insurerId);
      await runImport((await upload(sender, 'claims', file('SENT'), { unattended: true })).id);
    });
    expect([(await told('PAST')).length, (await told('SENT')).length]).toEqual([0, 1]);
  });
});

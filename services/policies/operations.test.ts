import { describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import {
  at,
  car,
  citizen,
  company,
  faults,
  MONDAY,
  policyOf,
  sticker,
  withInsurers,
} from '@/testing/policies';
import { readPair } from '../bonus-malus/read-pair';
import { searchRegisters } from '../home/search-registers';
import type { UseCase } from '../use-case';
import { changePolicy } from './change-policy';
import { correctPolicy } from './correct-policy';
import { correctPremium } from './correct-premium';
import { annulPolicy, terminatePolicy } from './end-policy';
import { addGreenCard, withdrawGreenCard } from './keep-green-cards';
import { addSticker, withdrawSticker } from './keep-stickers';
import { listPolicies } from './list-policies';
import { readPolicy, showPolicy } from './read-policy';

withDatabase();
const insurers = withInsurers();
const { issue } = insurers;

const call = <Input, Result>(useCase: UseCase<Input, Result>, input: NoInfer<Input>, time = MONDAY) =>
  at(time, () => useCase(insurers.first, input));
const reason = 'Грешка';

describe('the 48 hours of art. 8(6)', () => {
  test.each([
    ['2026-12-14T10:00', '2026-12-16T10:00', '2026-12-16T10:01'],
    ['2026-12-17T10:00', '2026-12-21T23:59', '2026-12-22T00:01'],
    ['2026-12-22T15:00', '2026-12-29T23:59', '2026-12-30T00:01'],
  ])('from %s hold at %s, and are over at %s', async (concluded, inTime, late) => {
    const { id } = await issue(policyOf(), concluded);
    expect(await faults(call(correctPolicy, { id, reason, instalments: 2 }, late))).toEqual([
      'correction-term-over',
    ]);
    expect(await faults(call(annulPolicy, { id }, late))).toEqual(['annulment-term-over']);
    expect(await call(correctPolicy, { id, reason, instalments: 2 }, inTime)).toMatchObject({
      instalments: 2,
      recordType: 'corrected',
    });
    expect(await call(annulPolicy, { id }, inTime)).toMatchObject({
      status: 'annulled',
      recordType: 'annulled',
    });
  });

  test('do not bind an annulment before cover starts', async () => {
    const { id } = await issue(policyOf([car()], { startsAt: '2027-01-01' }));
    expect((await call(annulPolicy, { id }, '2026-12-31T23:59')).status).toBe('annulled');
  });
});

test('an annulment frees the vehicle, annuls its documents, and is final', async () => {
  const vehicle = car();
  const { id } = await issue(policyOf([vehicle]));
  expect((await call(annulPolicy, { id })).objects).toMatchObject([
    { stickers: [{ withdrawal: 'annulled' }], greenCards: [{ withdrawal: 'annulled' }] },
  ]);
  expect(await faults(call(terminatePolicy, { id }))).toEqual(['policy-annulled']);
  expect(await faults(issue(policyOf([vehicle])))).toEqual(['objects.0.sticker.number sticker-used']);
  expect(await faults(issue(policyOf([{ ...vehicle, sticker: sticker() }])))).toEqual([]);
});

describe('a correction', () => {
  test('keeps what it replaced in the history, and the card follows the chassis number', async () => {
    const { id } = await issue();
    const corrected = await call(correctPolicy, {
      id,
      reason,
      vehicle: { vin: 'ZZC00000000000001', colour: 'grey' },
      premium: { amount: '310' },
    });
    expect(corrected.objects).toMatchObject([
      {
        colour: 'grey',
        make: 'Opel',
        premium: { amount: '310.00' },
        greenCards: [{ vin: 'ZZC00000000000001' }],
      },
    ]);
    const { history } = await showPolicy(person('registrar'), { id, purpose: 'Проверка', locale: 'bg' });
    expect(history.find(({ table, version }) => table === 'policy_objects' && version === 2)).toMatchObject({
      reason,
      fields: expect.arrayContaining([{ field: 'colour', before: 'white', after: 'grey' }]),
    });
  });

  test('obeys the rules of issuing, and cannot touch what the Fund generated', async () => {
    const [{ id }, other] = [await issue(), await issue()];
    const refusal = (change: object) => faults(call(correctPolicy, { id, reason, ...change }));
    expect(await refusal({ vehicle: { vin: other.objects[0]!.vin } })).toEqual(['cover-overlaps']);
    expect(await refusal({ startsAt: '2026-12-13T10:00' })).toEqual(['startsAt starts-before-conclusion']);
    expect(await refusal({ startsAt: '2027-01-02' })).toEqual(['startsAt would-change-number']);
    expect(await refusal({ secondPremium: { amount: '1' } })).toEqual(['secondPremium no-such-period']);
    expect(await refusal({ concludedAt: MONDAY })).toEqual(['concludedAt unknown-field']);
  });

  test('of the start moves the end and the documents with it', async () => {
    const { id } = await issue(policyOf([car({ sticker: sticker('2027-12-14') })]));
    expect(await call(correctPolicy, { id, reason, startsAt: '2026-12-20' })).toMatchObject({
      endsAt: '2027-12-19T22:00:00.000Z',
      objects: [
        {
          stickers: [{ validUntil: '2027-12-19' }],
          greenCards: [{ validFrom: '2026-12-20', validTo: '2027-12-19' }],
        },
      ],
    });
  });

  test('under a group policy names its vehicle', async () => {
    const { id, objects } = await issue(policyOf([car(), car()]));
    const change = { id, reason, vehicle: { seats: 4 } };
    expect(await faults(call(correctPolicy, change))).toEqual(['objectId name-the-vehicle']);
    expect(await faults(call(correctPolicy, { ...change, vin: 'NONE' }))).toEqual([
      'vin vehicle-not-on-policy',
    ]);
    expect(
      (await call(correctPolicy, { ...change, vin: objects[1]!.vin })).objects.map(({ seats }) => seats),
    ).toEqual([5, 4]);
  });
});

describe('a change', () => {
  test('of owner leaves each owner the cover of their own time, which a correction does not', async () => {
    const [mistaken, seller, buyer] = [citizen(1), citizen(2), citizen(3)];
    const { id, objects } = await issue(policyOf([car({ owners: [mistaken] })]));
    await call(correctPolicy, { id, reason, owners: [seller] });
    const changed = await call(
      changePolicy,
      { id, reason: 'Продажба', owners: [buyer], amendedAt: '2027-03-01' },
      '2027-03-03T12:00',
    );
    expect(changed).toMatchObject({
      recordType: 'changed',
      amendedAt: '2027-02-28T22:00:00.000Z',
      objects: [{ owners: [{ id: buyer.id }] }],
    });

    const covers = async ({ id }: { id: string }) =>
      (await readPair(database(), { idType: 'egn', id }, { vin: objects[0]!.vin!, plate: null })).covers.map(
        ({ from, to }) => [from, to].map((time) => time.toISOString().slice(0, 10)),
      );
    expect([await covers(mistaken), await covers(seller), await covers(buyer)]).toEqual([
      [],
      [['2026-12-14', '2027-02-28']],
      [['2027-02-28', '2027-12-14']],
    ]);
  });

  test('adds and removes a driver, and is neither empty, nor in the future, nor of the vehicle itself', async () => {
    const { id } = await issue();
    expect((await call(changePolicy, { id, reason, driver: citizen(4) })).objects[0]!.driver).toMatchObject({
      id: citizen(4).id,
    });
    expect(
      (await call(changePolicy, { id, reason, driver: null }, '2027-01-01T10:00')).objects[0]!.driver,
    ).toBeNull();
    expect(await faults(call(changePolicy, { id, reason }))).toEqual(['nothing-to-change']);
    expect(
      await faults(call(changePolicy, { id, reason, policyholder: company, amendedAt: '2027-01-01' })),
    ).toEqual(['amendedAt since-conclusion']);
    expect(await faults(call(changePolicy, { id, reason, vehicle: { vin: 'OTHER' } }))).toEqual([
      'vehicle.vin another-vehicle',
    ]);
  });
});

describe('a termination', () => {
  test('is never backdated, frees the vehicle from its time on, and happens once', async () => {
    const vehicle = car();
    const { id } = await issue(policyOf([vehicle]));
    const time = '2026-12-20T12:00';
    expect(
      await faults(call(terminatePolicy, { id, terminatedAt: '2026-12-20T11:59', reason: 'whim' }, time)),
    ).toEqual(['terminatedAt backdated', 'reason unknown-code']);
    expect(
      await call(terminatePolicy, { id, terminatedAt: '2026-12-31', reason: 'sale' }, time),
    ).toMatchObject({
      status: 'in-force',
      terminatedAt: '2026-12-31T22:00:00.000Z',
      objects: [
        {
          stickers: [{ withdrawnAt: '2026-12-31T22:00:00.000Z' }],
          greenCards: [{ withdrawnOn: '2027-01-01' }],
        },
      ],
    });
    expect(await faults(call(terminatePolicy, { id, terminatedAt: '2027-02-01' }, time))).toEqual([
      'terminatedAt after-the-end',
    ]);
    expect(await faults(call(terminatePolicy, { id }, '2027-01-01T00:00'))).toEqual(['cover-is-over']);
    const next = (startsAt: string) =>
      faults(issue(policyOf([{ ...vehicle, sticker: sticker() }], { startsAt }), time));
    expect([await next('2026-12-31T23:59'), await next('2027-01-01')]).toEqual([['cover-overlaps'], []]);
  });

  test('of one vehicle leaves the rest of its group covered', async () => {
    const vehicles = [car(), car()];
    const { id } = await issue(policyOf(vehicles));
    expect(await call(terminatePolicy, { id, vin: vehicles[0]!.vin }, '2026-12-20T12:00')).toMatchObject({
      status: 'in-force',
      terminatedAt: null,
    });
    const again = (vehicle: object) =>
      faults(issue(policyOf([{ ...vehicle, sticker: sticker() }]), '2026-12-21T12:00'));
    expect([await again(vehicles[0]!), await again(vehicles[1]!)]).toEqual([[], ['cover-overlaps']]);
  });

  test('of the last vehicle of a group ends the policy, when the last cover ends', async () => {
    const vehicles = [car(), car()];
    const { id } = await issue(policyOf(vehicles));
    await call(
      terminatePolicy,
      { id, vin: vehicles[0]!.vin, terminatedAt: '2027-02-01T10:00' },
      '2026-12-20T12:00',
    );
    expect(await call(terminatePolicy, { id, vin: vehicles[1]!.vin }, '2026-12-21T12:00')).toMatchObject({
      status: 'in-force',
      terminatedAt: '2027-02-01T08:00:00.000Z',
    });
  });
});

test('a premium correction is a signed difference, due by the next working day, and accepted late', async () => {
  const { id } = await issue(policyOf([car({ secondPremium: { amount: '200.00' } })]));
  const correct = (change: object, time: string) =>
    call(correctPremium, { id, date: '2026-12-23', ...change }, time);
  await correct({ premium: { amount: '-20.00' } }, '2026-12-29T23:00');
  expect(
    (await correct({ secondPremium: { amount: '+5' } }, '2026-12-30T09:00')).premiumCorrections,
  ).toMatchObject([
    { period: 1, amount: '-20.00', currency: 'EUR', dueOn: '2026-12-29', late: false },
    { period: 2, amount: '5.00', late: true },
  ]);
  expect((await showPolicy(person('kfn'), { id, locale: 'bg' })).history.slice(0, 2)).toMatchObject([
    { table: 'premium_corrections', author: 'System', values: { amount: 5 } },
    { table: 'premium_corrections', author: 'System', values: { amount: -20 } },
  ]);
  const refusal = (change: object) => faults(correct(change, '2026-12-23T12:00'));
  expect(await refusal({ premium: { amount: '-280.01' } })).toEqual(['premium.amount premium-below-zero']);
  expect(await refusal({ premium: { amount: '0' }, thirdPremium: { amount: '1' } })).toEqual([
    'premium.amount zero-correction',
    'thirdPremium no-such-period',
  ]);
  expect(await refusal({ premium: { amount: '1', currency: 'USD' }, date: '2026-12-24' })).toEqual([
    'date since-conclusion',
    'premium.currency one-currency',
  ]);
  expect(await refusal({})).toEqual(['premium required']);
});

describe('stickers and cards (Annex 1, parts 4 to 6)', () => {
  test('each instalment brings one sticker that runs longer, and a card to match', async () => {
    const { id, number } = await issue(policyOf([car()], { instalments: 2 }));
    const time = '2027-01-04T10:00';
    expect(await faults(call(addGreenCard, { id, ground: 4 }, time))).toEqual(['validTo must-extend']);
    expect(await faults(call(addGreenCard, { id, ground: 4, validTo: '2027-12-14' }, time))).toEqual([
      'validTo beyond-paid-period',
    ]);
    expect(await faults(call(addSticker, { id, ground: 1, ...sticker() }, time))).toEqual([
      'validUntil must-extend',
    ]);
    await call(addSticker, { id, ground: 1, ...sticker('2027-12-13') }, time);
    expect(await faults(call(addSticker, { id, ground: 1, ...sticker('2027-12-14') }, time))).toEqual([
      'ground no-instalment-left',
    ]);
    const { objects } = await call(addGreenCard, { id, ground: 4 }, time);
    expect(objects[0]!.greenCards[1]).toMatchObject({
      number: `${number}/02`,
      validFrom: '2027-01-04',
      validTo: '2027-12-13',
      ground: '4',
    });
  });

  test('a replacement needs a reason, withdraws the old one, and buys no more time', async () => {
    const { id } = await issue(policyOf([car()], { instalments: 4 }));
    const time = '2026-12-20T10:00';
    expect(await faults(call(addSticker, { id, ground: 2, ...sticker('2027-01-06') }, time))).toEqual([
      'reason required',
      'validUntil beyond-paid-period',
    ]);
    await call(addSticker, { id, ground: 2, reason: 'stolen', ...sticker() }, time);
    expect((await call(addGreenCard, { id, ground: 7 }, time)).objects).toMatchObject([
      {
        stickers: [
          { withdrawal: 'invalid', reason: 'stolen', withdrawnAt: '2026-12-20T08:00:00.000Z' },
          { ground: '2', issueReason: 'stolen', withdrawal: null },
        ],
        greenCards: [
          { withdrawal: 'annulled', withdrawnOn: '2026-12-20' },
          { ground: '7', withdrawal: null },
        ],
      },
    ]);
  });

  test('a further sticker keeps its own reason, beside that of the one withdrawn before it', async () => {
    const first = car();
    const { id } = await issue(policyOf([first], { instalments: 2 }));
    await call(withdrawSticker, { id, number: first.sticker.number, withdrawal: 'invalid', reason: 'lost' });
    await call(addSticker, { id, ground: 2, reason: 'stolen', ...sticker() }, '2026-12-15T10:00');
    const next = { id, ground: 1, ...sticker('2027-12-13') };
    expect((await call(addSticker, next, '2026-12-16T10:00')).objects[0]!.stickers).toMatchObject([
      { issueReason: null, reason: 'lost' },
      { issueReason: 'stolen', reason: null },
      { issueReason: 'instalment', reason: null },
    ]);
  });

  test('an annulled sticker, printed with too late a date, stands for no paid period', async () => {
    const { id } = await issue(policyOf([car({ sticker: sticker('2027-09-13') })], { instalments: 4 }));
    await call(addSticker, { id, ground: 3, reason: 'stolen', ...sticker('2027-03-13') }, '2026-12-15T10:00');
    expect(
      await faults(call(addGreenCard, { id, ground: 7, validTo: '2027-09-13' }, '2026-12-15T10:05')),
    ).toEqual(['validTo beyond-paid-period']);
    await call(addSticker, { id, ground: 2, reason: 'lost', ...sticker('2027-03-13') }, '2027-01-10T10:00');
    const { objects } = await call(
      addSticker,
      { id, ground: 1, ...sticker('2027-06-13') },
      '2027-03-10T10:00',
    );
    expect(objects[0]!.stickers.map(({ withdrawal }) => withdrawal)).toEqual([
      'annulled',
      'invalid',
      null,
      null,
    ]);
  });

  test('each is withdrawn once, and only by its own policy', async () => {
    const [{ id, objects }, other] = [await issue(), await issue()];
    const ofSticker = {
      id,
      number: objects[0]!.stickers[0]!.number,
      withdrawal: 'annulled',
      reason: 'misprinted',
    };
    const ofCard = { id, number: objects[0]!.greenCards[0]!.number, withdrawal: 'invalid' };
    expect(await faults(call(withdrawSticker, { ...ofSticker, id: other.id }))).toEqual([
      'number not-on-policy',
    ]);
    expect(await faults(call(withdrawGreenCard, { ...ofCard, id: other.id }))).toEqual([
      'number not-on-policy',
    ]);
    expect(await faults(call(withdrawGreenCard, { ...ofCard, date: '2026-12-15' }))).toEqual([
      'date since-card-issued',
    ]);
    await call(withdrawSticker, ofSticker);
    expect((await call(withdrawGreenCard, ofCard)).objects).toMatchObject([
      { stickers: [{ withdrawal: 'annulled' }], greenCards: [{ withdrawnOn: '2026-12-14' }] },
    ]);
    expect([
      await faults(call(withdrawSticker, ofSticker)),
      await faults(call(withdrawGreenCard, ofCard)),
    ]).toEqual([['already-withdrawn'], ['already-withdrawn']]);
  });
});

test('one box finds a policy by number, chassis, sticker, card, identifier or name', async () => {
  const owner = citizen(50);
  const { id, number, objects } = await issue(policyOf([car({ owners: [owner] })]));
  const { vin, stickers, greenCards } = objects[0]!;
  for (const q of [
    number.toLowerCase(),
    vin!,
    stickers[0]!.number,
    greenCards[0]!.number,
    owner.id,
    owner.name.toUpperCase(),
  ]) {
    expect((await searchRegisters(person('kfn'), { q, purpose: 'Проверка' })).policies).toMatchObject([
      { id },
    ]);
  }
});

test('a search by chassis number names that vehicle of a group policy', async () => {
  const { id, objects } = await issue(policyOf([car(), car()]));
  const { policies } = await searchRegisters(person('kfn'), { q: objects[1]!.vin! });
  expect(policies).toMatchObject([{ id, objectId: objects[1]!.id }]);
});

test('to another insurer, a policy is exactly like one that does not exist', async () => {
  const { id, number, objects } = await issue();
  const { vin, stickers, greenCards } = objects[0]!;
  const calls: [UseCase<never>, object][] = [
    [readPolicy, {}],
    [showPolicy, { locale: 'bg' }],
    [correctPolicy, { reason, instalments: 2 }],
    [changePolicy, { reason, driver: null }],
    [terminatePolicy, {}],
    [annulPolicy, {}],
    [correctPremium, { date: '2026-12-14', premium: { amount: '1' } }],
    [addSticker, { ground: 1, ...sticker('2027-02-01', 2) }],
    [withdrawSticker, { number: stickers[0]!.number, withdrawal: 'annulled', reason: 'lost' }],
    [addGreenCard, { ground: 5 }],
    [withdrawGreenCard, { number: greenCards[0]!.number, withdrawal: 'invalid' }],
  ];
  for (const [useCase, input] of calls) {
    const attempt = (policyId: string) =>
      at(MONDAY, () => useCase(insurers.second, { ...input, id: policyId } as never)).catch((error) => ({
        ...error,
      }));
    expect(await attempt(id)).toEqual(await attempt(crypto.randomUUID()));
    expect(await attempt(id)).toMatchObject({ kind: 'not-found' });
  }
  expect(await listPolicies(insurers.second, { insurerCode: '99' })).toEqual({ items: [], next: null });
  for (const q of [number, vin!, stickers[0]!.number, company.id]) {
    expect((await searchRegisters(insurers.second, { q, purpose: 'Любопитство' })).policies).toEqual([]);
  }
});

test('the list pages by cursor, and its status filter agrees with the status shown', async () => {
  await at('2027-01-02T10:00', async () => {
    const all = [];
    for (let cursor: string | null | undefined; cursor !== null;) {
      const page = await listPolicies(insurers.first, { cursor });
      all.push(...page.items);
      cursor = page.next;
    }
    expect(new Set(all.map(({ id }) => id)).size).toBe(
      Number((await database().$client`select count(*) from policies`)[0]!.count),
    );
    for (const status of ['in-force', 'terminated', 'annulled']) {
      const expected = all.filter((policy) => policy.status === status).slice(0, 25);
      expect(expected.length).toBeGreaterThan(0);
      expect((await listPolicies(insurers.first, { status })).items).toEqual(expected);
    }
  });
});

test('an insurer’s system finds the id of its own policy by the number, and nobody else’s', async () => {
  const { id, number } = await issue();
  expect((await listPolicies(insurers.first, { number })).items).toMatchObject([{ id }]);
  expect((await listPolicies(insurers.second, { number })).items).toEqual([]);
});

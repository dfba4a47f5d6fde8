import { beforeAll, describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { policies } from '@/db/schema/policies';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadScale, mustLoad } from '@/testing/insurance';
import {
  address,
  at,
  car,
  citizen,
  company,
  description,
  faults,
  MONDAY,
  policyOf,
  sticker,
  withInsurers,
} from '@/testing/policies';
import { inventEik } from '../demo/invent';
import { searchDealerPlates } from '../vehicles/search-dealer-plates';
import { issuePolicy } from './issue-policy';

withDatabase();
const insurers = withInsurers();
const { issue } = insurers;

const carrier = { idType: 'eik', id: inventEik(1), name: 'Превоз ООД' };
const passengerAccident = { premiumType: 1, seats: 50, premium: { amount: '900.00' } };
const foreign = (more: object = {}) =>
  car({ type: 'foreign', plate: '34 ZZ 001', owners: undefined, ...more });
const border = (object = foreign(), more: object = {}) =>
  policyOf([object], { kind: 4, homeCountry: 'TR', ...more });
const dealer = (more: object = {}) => ({
  type: 'dealer-plate',
  plate: '123 В 456',
  premium: { amount: '100.00' },
  ...more,
});
const threeYears = { secondPremium: { amount: '290.00' }, thirdPremium: { amount: '280.00' } };

beforeAll(async () => {
  await mustLoad(
    'carriers',
    `eik,name,licence_number,valid_to,settlement,address
     ${inventEik(1)},Превоз ООД,L-1,2030-01-01,56784,ул. Гарова 2
     ${inventEik(2)},Изтекъл ООД,L-2,2026-12-13,,`,
  );
  await mustLoad(
    'dealer-plates',
    `plate,valid_to,trader_id_type,trader_id,trader_name\n123B456,2027-06-30,eik,${inventEik(3)},Търговец`,
  );
});

test('the Fund generates the number, the times, the coefficient and the first card', async () => {
  const policy = await issue(policyOf([car({ sticker: sticker('2027-06-30') })]));
  expect(policy).toMatchObject({
    number: 'BG/99/126000000001',
    concludedAt: '2026-12-14T08:00:00.000Z',
    startsAt: '2026-12-14T08:00:00.000Z',
    endsAt: '2027-12-14T08:00:00.000Z',
    recordType: 'new',
    policyholder: {
      personType: 'company',
      address: { settlementName: 'София', municipality: 'Столична', postcode: '1000' },
    },
    objects: [
      {
        coefficient: '1.00',
        stickers: [{ handedOn: '2020-02-03', validUntil: '2027-06-30' }],
        greenCards: [{ number: 'BG/99/126000000001/01', validFrom: '2026-12-14', validTo: '2027-06-30' }],
      },
    ],
  });
});

test('a number shows the kind, the year that cover starts, a group and several years', async () => {
  const numberOf = async (request: ReturnType<typeof policyOf>) => (await issue(request)).number;
  expect(await numberOf(policyOf([car()], { kind: 5, startsAt: '2027-01-01' }))).toBe('BG/99/527000000001');
  expect(await numberOf(policyOf([car(threeYears)]))).toBe('BG/99/126000000002-M');
  expect(await numberOf(policyOf([car(threeYears), car(threeYears)]))).toBe('BG/99/126000000003-GM');
  const group = await issue(policyOf([car(), car({ greenCard: false }), car()]));
  expect(group.number).toBe('BG/99/126000000004-G');
  expect(group.objects.map(({ greenCards }) => greenCards[0]?.number.slice(-3))).toEqual([
    '/01',
    undefined,
    '/02',
  ]);
  expect(await issue(border())).toMatchObject({
    number: 'BG/99/FI26000001',
    objects: [{ greenCards: [{ number: 'BG/99/FI26000001' }] }],
  });
});

test("numbering goes on after the past policies of the insurer's series", async () => {
  await mustLoad(
    'policies',
    'number,insurer_code,vin,starts_at,ends_at\nBG/99/128000000041-G,99,PAST1,2028-01-01,2028-12-31',
  );
  expect(
    (await issue(policyOf([car({ sticker: sticker('2028-06-01') })], { startsAt: '2028-01-01' }))).number,
  ).toBe('BG/99/128000000042');
});

describe('Annex 1 refuses', () => {
  test.each<[string, () => object, string[]]>([
    ["the insurer's own number", () => policyOf([car()], { number: 'X' }), ['number unknown-field']],
    ['a kind that it does not list', () => policyOf([car()], { kind: 6 }), ['kind not-in-list']],
    ['a policy with no object', () => policyOf([]), ['objects required']],
    [
      'a start before the conclusion',
      () => policyOf([car()], { startsAt: '2026-12-14T09:59' }),
      ['startsAt starts-before-conclusion'],
    ],
    [
      'an end before the start',
      () => policyOf([car({ sticker: null, type: 'unregistered' })], { endsAt: '2026-12-01' }),
      ['objects.0.sticker required', 'endsAt ends-before-start'],
    ],
    [
      'a policyholder with no address',
      () => policyOf([car()], { policyholder: carrier }),
      ['policyholder.address required'],
    ],
    [
      'an identifier that is not of its type',
      () => policyOf([car()], { policyholder: { ...company, idType: 'egn' } }),
      ['policyholder.id bad-egn'],
    ],
    [
      'a Bulgarian address with no settlement',
      () => policyOf([car()], { policyholder: { ...company, address: { country: 'BG', line: 'x' } } }),
      ['policyholder.address.settlement required'],
    ],
    [
      'an unknown settlement',
      () => policyOf([car({ owners: [{ ...company, address: { ...address, settlement: '12345' } }] })]),
      ['objects.0.owners.0.address.settlement unknown-settlement'],
    ],
    [
      'an unregistered vehicle with no owner',
      () => policyOf([car({ owners: [] })]),
      ['objects.0.owners required'],
    ],
    [
      'an owner named twice',
      () => policyOf([car({ owners: [company, company] })]),
      ['objects.0.owners owner-repeated'],
    ],
    [
      'an owner by document who is the owner',
      () => policyOf([car({ documentOwner: company })]),
      ['objects.0.documentOwner same-as-owner'],
    ],
    [
      'a company as usual driver',
      () => policyOf([car({ driver: company })]),
      ['objects.0.driver.idType driver-is-a-person'],
    ],
    [
      'half a user',
      () => policyOf([car({ user: { name: 'Само име' } })]),
      ['idType', 'id', 'address'].map((name) => `objects.0.user.${name} required`),
    ],
    [
      'a plate or a registration on an unregistered vehicle',
      () => policyOf([car({ plate: 'CB1234HP', firstRegisteredOn: '2020-01-01' })]),
      ['objects.0.plate not-for-this-object', 'objects.0.firstRegisteredOn not-for-this-object'],
    ],
    [
      'a chassis number of 26 characters',
      () => policyOf([car({ vin: 'A'.repeat(26) })]),
      ['objects.0.vin bad-vin'],
    ],
    [
      'codes that are not in the lists',
      () => policyOf([car({ kind: 'rocket', fuel: 'coal', colour: 'plaid', model: 'Golf' })]),
      ['kind', 'fuel', 'colour', 'model'].map((name) => `objects.0.${name} unknown-code`),
    ],
    [
      'another make with no description',
      () => policyOf([car({ make: 'other', model: 'other' })]),
      ['objects.0.makeDescription required', 'objects.0.modelDescription required'],
    ],
    [
      'a description beside a listed make and model',
      () => policyOf([car({ makeDescription: 'x', modelDescription: 'y' })]),
      ['objects.0.makeDescription not-for-this-object', 'objects.0.modelDescription not-for-this-object'],
    ],
    [
      'a car with no seats, power or engine',
      () => policyOf([car({ seats: null, powerKw: null, engineCc: null })]),
      ['seats', 'powerKw', 'engineCc'].map((name) => `objects.0.${name} required`),
    ],
    [
      'an amount as a JSON number, which is not exact',
      () => policyOf([car({ premium: { amount: 300.1 } })]),
      ['objects.0.premium.amount must-be-text'],
    ],
    [
      'a premium of nothing',
      () => policyOf([car({ premium: { amount: '0' } })]),
      ['objects.0.premium.amount premium-not-positive'],
    ],
    [
      'a third period with no second',
      () => policyOf([car({ thirdPremium: { amount: '1' } })]),
      ['objects.0.secondPremium required'],
    ],
    [
      'objects with different periods',
      () => policyOf([car(threeYears), car()]),
      ['objects.1.secondPremium same-periods'],
    ],
    [
      'periods in two currencies',
      () => policyOf([car({ secondPremium: { amount: '1', currency: 'USD' } })]),
      ['objects.0.secondPremium.currency one-currency'],
    ],
    ['13 instalments in a year', () => policyOf([car()], { instalments: 13 }), ['instalments out-of-range']],
    [
      '37 instalments in three years',
      () => policyOf([car(threeYears)], { instalments: 37 }),
      ['instalments out-of-range'],
    ],
    [
      'one vehicle twice',
      () => policyOf([car({ vin: 'ZZR00000000000001' }), car({ vin: 'zzrO0000000000001' })]),
      ['objects.1 vehicle-repeated'],
    ],
    [
      'a sticker of ten digits',
      () => policyOf([car({ sticker: { number: '1000000000', validUntil: '2027-01-05' } })]),
      ['objects.0.sticker.number out-of-range'],
    ],
    [
      "another insurer's sticker",
      () => policyOf([car({ sticker: sticker('2027-01-05', 2) })]),
      ['objects.0.sticker.number sticker-not-yours'],
    ],
    [
      'one sticker twice',
      () => ((shared) => policyOf([car({ sticker: shared }), car({ sticker: shared })]))(sticker()),
      ['objects.1.sticker.number sticker-used'],
    ],
    [
      'a sticker valid past the cover',
      () => policyOf([car({ sticker: sticker('2027-12-15') })]),
      ['objects.0.sticker.validUntil outside-cover'],
    ],
    [
      'a sticker for the whole year, paid in parts',
      () => policyOf([car({ sticker: sticker('2027-12-14') })], { instalments: 4 }),
      ['objects.0.sticker.validUntil beyond-paid-period'],
    ],
    [
      'a card past the paid period',
      () => policyOf([car({ greenCard: { validTo: '2027-01-06' } })], { instalments: 4 }),
      ['objects.0.greenCard.validTo beyond-paid-period'],
    ],
    [
      'a card before the cover',
      () => policyOf([car({ greenCard: { validFrom: '2026-12-13' } })]),
      ['objects.0.greenCard.validFrom outside-cover'],
    ],
    [
      'a border policy with no home country',
      () => border(foreign(), { homeCountry: undefined }),
      ['homeCountry home-country-abroad'],
    ],
    [
      'a home country on another kind',
      () => policyOf([car()], { homeCountry: 'TR' }),
      ['homeCountry not-for-this-kind'],
    ],
    [
      'owners on a border policy',
      () => border(foreign({ owners: [company] })),
      ['objects.0.owners not-for-this-object'],
    ],
    ['a foreign vehicle on another kind', () => policyOf([foreign()]), ['objects.0.type border-is-foreign']],
    [
      'a dealer plate of another form',
      () => policyOf([dealer({ plate: '1B456' })]),
      ['objects.0.plate bad-dealer-plate'],
    ],
    [
      'a dealer plate that MVR never issued',
      () => policyOf([dealer({ plate: '99B999' })]),
      ['objects.0.plate unknown-dealer-plate'],
    ],
    [
      'a dealer plate with a chassis, a sticker or a card',
      () => policyOf([dealer({ vin: 'X1', sticker: sticker(), greenCard: {} })]),
      ['sticker', 'greenCard', 'vin'].map((name) => `objects.0.${name} not-for-this-object`),
    ],
    [
      'a combined policy without its passenger part',
      () => policyOf([car()], { kind: 3, policyholder: { ...carrier, address } }),
      ['passengerAccident required'],
    ],
    [
      'a passenger part on a liability policy',
      () => policyOf([car()], { passengerAccident }),
      ['passengerAccident not-for-this-kind'],
    ],
    [
      'a premium by turnover with no count of vehicles',
      () =>
        policyOf([], {
          kind: 2,
          policyholder: carrier,
          passengerAccident: { ...passengerAccident, premiumType: 2 },
        }),
      ['passengerAccident.vehicles required'],
    ],
    [
      'a carrier whose licence has run out',
      () => policyOf([], { kind: 7, policyholder: { ...carrier, id: inventEik(2) }, passengerAccident }),
      ['policyholder.id not-a-licensed-carrier'],
    ],
    [
      '13 instalments for passengers, however long the term',
      () =>
        policyOf([], {
          kind: 2,
          instalments: 13,
          endsAt: '2028-12-13',
          policyholder: carrier,
          passengerAccident,
        }),
      ['instalments out-of-range'],
    ],
  ])('%s', async (_, request, expected) => {
    const before = await database().$count(policies);
    expect(await faults(issue(request() as ReturnType<typeof policyOf>))).toEqual(expected);
    expect(await database().$count(policies)).toBe(before);
  });
});

test('a sticker is used once', async () => {
  const used = sticker();
  await issue(policyOf([car({ sticker: used })]));
  expect(await faults(issue(policyOf([car({ sticker: used })])))).toEqual([
    'objects.0.sticker.number sticker-used',
  ]);
});

test('a trailer needs no engine, a model may be described, labels serve as codes, and an address abroad gets 00000', async () => {
  const trailer = {
    ...description,
    kind: 'Ремарке',
    fuel: 'none',
    model: null,
    modelDescription: 'Самоделка',
    seats: null,
    powerKw: null,
    engineCc: null,
  };
  const policyholder = { ...citizen(1), address: { country: 'RS', line: 'Primerna 1, Niš' } };
  expect(await issue(policyOf([car(trailer)], { policyholder }))).toMatchObject({
    policyholder: { personType: 'person', address: { settlement: '00000' } },
    objects: [{ kind: 'trailer' }],
  });
});

describe('the term (Code, art. 489)', () => {
  const registered = (more: object) =>
    car({
      type: 'registered',
      plate: `CA${sticker().number.slice(-4)}AA`,
      registrationKind: 'permanent',
      firstRegisteredOn: '2020-01-01',
      ...more,
    });
  test.each<[string, () => object, string, string[]]>([
    ['a registered car, for a year through a last day', () => registered({}), '2027-12-13', []],
    ['a registered car, for half a year', () => registered({}), '2027-06-14', ['endsAt term-in-years']],
    [
      'a registered car, for two years on one premium',
      () => registered({}),
      '2028-12-13',
      ['endsAt term-in-years'],
    ],
    ['three premiums, for two years', () => car(threeYears), '2028-12-13', ['endsAt term-in-years']],
    ['an unregistered car, for 30 days', () => car(), '2027-01-13T10:00', []],
    ['an unregistered car, for less', () => car(), '2027-01-13T09:59', ['endsAt term-too-short']],
    ['a motorcycle, for a season', () => registered({ kind: 'motorcycle' }), '2027-04-01', []],
    [
      'a transit registration, for its validity',
      () => registered({ registrationKind: 'transit', registrationValidTo: '2027-01-20' }),
      '2027-01-20',
      [],
    ],
    ['a dealer plate, past its validity', () => dealer(), '2027-07-01', ['endsAt dealer-plate-term']],
  ])('%s', async (_, object, endsAt, expected) => {
    expect(await faults(issue(policyOf([object()], { endsAt })))).toEqual(expected);
  });

  test('is three years for three premiums, and the validity of a dealer plate, which has no documents', async () => {
    expect((await issue(policyOf([car(threeYears)], { instalments: 36 }))).endsAt).toBe(
      '2029-12-14T08:00:00.000Z',
    );
    expect(await issue(policyOf([dealer()]))).toMatchObject({
      endsAt: '2027-06-30T21:00:00.000Z',
      objects: [
        {
          plate: '123B456',
          vin: null,
          stickers: [],
          greenCards: [],
          owners: [{ name: 'Търговец', notForDisplay: true }],
        },
      ],
    });
    expect(await faults(issue(policyOf([dealer()])))).toEqual(['cover-overlaps']);
    await mustLoad(
      'dealer-plates',
      `plate,valid_to,returned_on,trader_id_type,trader_id,trader_name
       123B456,2025-06-30,2025-06-01,eik,${inventEik(4)},Предишен`,
    );
    async function coversOn(day: string) {
      const { items } = await at(day, () => searchDealerPlates(person('mvr'), {}));
      return Object.fromEntries(items.map(({ validTo, cover }) => [validTo, cover?.plate ?? null]));
    }
    expect(await coversOn('2027-06-30')).toEqual({ '2027-06-30': '123B456', '2025-06-30': null });
    expect(await coversOn('2027-07-01')).toEqual({ '2027-06-30': null, '2025-06-30': null });
  });

  test('at the border is up to 90 days, and 180 in a calendar year', async () => {
    const stay = (startsAt: string, endsAt?: string) =>
      faults(
        issue(
          border(foreign({ vin: 'ZZF00000000000009', sticker: sticker(startsAt) }), { startsAt, endsAt }),
        ),
      );
    expect(await stay('2027-01-01', '2027-04-01')).toEqual(['endsAt border-term']);
    expect([await stay('2027-01-01'), await stay('2027-09-01')]).toEqual([[], []]);
    expect(await stay('2027-12-31', '2027-12-31')).toEqual(['objects.0 border-days-used']);
    expect(await stay('2028-01-01')).toEqual([]);
  });
});

test("a passenger policy takes the carrier's address from the register, and keeps the one given for letters", async () => {
  const policy = await issue(
    policyOf([], { kind: 2, policyholder: { ...carrier, address }, passengerAccident }),
  );
  expect(policy).toMatchObject({
    number: 'BG/99/226000000001',
    policyholder: { address: { settlementName: 'София' } },
    passengerAccident: {
      carrierType: 'company',
      carrierAddress: { settlementName: 'Пловдив', line: 'ул. Гарова 2' },
      premium: { amount: '900.00', currency: 'EUR' },
    },
  });
});

test("the insurer must hold that line's licence on that day", async () => {
  const asSecond = (time: string, request: ReturnType<typeof policyOf>) =>
    faults(at(time, () => issuePolicy(insurers.second, request)));
  const own = () => policyOf([car({ sticker: sticker('2027-08-01', 2) })]);
  expect(await asSecond('2027-05-31T23:59', own())).toEqual([]);
  expect(await asSecond('2027-06-01T00:00', own())).toEqual(['not-licensed']);
  expect(await asSecond(MONDAY, policyOf([], { kind: 2, policyholder: carrier, passengerAccident }))).toEqual(
    ['not-licensed'],
  );
});

describe('cover never overlaps (Code, art. 484)', () => {
  test('a renewal may start at the very end, and a refusal tells only until when', async () => {
    const vin = 'ZZQ00000000000001';
    await issue(policyOf([car({ vin })]));
    const renew = (startsAt: string) =>
      at(MONDAY, () =>
        issuePolicy(
          insurers.second,
          policyOf([car({ vin, sticker: sticker('2028-01-05', 2) })], { startsAt }),
        ),
      );
    const refusal = await renew('2027-12-14T09:59').catch((error) => error);
    expect(refusal).toMatchObject({ kind: 'conflict', code: 'cover-overlaps' });
    expect(refusal.params).toEqual({ until: '2027-12-14T08:00:00.000Z', time: '14.12.2027 10:00' });
    expect(await faults(renew('2027-12-14T10:00'))).toEqual([]);
  });

  test('a past policy blocks a new one, and a short chassis number alone identifies nothing', async () => {
    await mustLoad(
      'policies',
      'number,insurer_code,vin,starts_at,ends_at\nOLD-1,98,ZZP00000000000001,2026-01-01,2026-12-31',
    );
    expect(await faults(issue(policyOf([car({ vin: 'ZZP00000000000001' })])))).toEqual(['cover-overlaps']);
    await issue(policyOf([car({ vin: '12345' })]));
    expect(await faults(issue(policyOf([car({ vin: '12345' })])))).toEqual([]);
  });

  test('a vehicle with a short chassis number keeps its cover under a new plate', async () => {
    const old = {
      type: 'registered',
      vin: '77123',
      registrationKind: 'permanent',
      firstRegisteredOn: '1980-01-01',
    };
    await issue(policyOf([car({ ...old, plate: 'CA1111AB' })]));
    await mustLoad('vehicles', 'plate,vin,kind,group\nCA1111AB,77123,car,б');
    await mustLoad('vehicles', 'plate,vin,kind,previous_plate\nCB2222AB,77123,car,CA1111AB');
    expect(await faults(issue(policyOf([car({ ...old, plate: 'CB2222AB' })])))).toEqual(['cover-overlaps']);
  });

  test('fifty requests at once for one vehicle, from two insurers, give exactly one policy', async () => {
    const attempt = (index: number) =>
      faults(
        issuePolicy(
          index % 2 ? insurers.first : insurers.second,
          policyOf([car({ vin: 'ZZS00000000000001', sticker: sticker('2027-01-05', index % 2 ? 1 : 2) })]),
        ),
      );
    const outcomes = await at(MONDAY, () =>
      Promise.all(Array.from({ length: 50 }, (_, index) => attempt(index))),
    );
    expect(outcomes.flat()).toEqual(Array(49).fill('cover-overlaps'));
  });

  test('twenty policies at once get twenty numbers', async () => {
    const issued = await at(MONDAY, () =>
      Promise.all(Array.from({ length: 20 }, () => issuePolicy(insurers.first, policyOf()))),
    );
    expect(new Set(issued.map(({ number }) => number)).size).toBe(20);
  });
});

test('a group of more than 5,000 is refused, naming the limit', async () => {
  await expect(issue(policyOf(Array(5001).fill(car())))).rejects.toMatchObject({
    kind: 'too-large',
    params: { limit: 5000 },
  });
});

test('with several owners, a policy takes the worst coefficient', async () => {
  const classes = [
    { name: 'good', coefficient: '0.80', next: ['good', 'entry'] },
    { name: 'entry', coefficient: '1.10', next: ['good', 'entry'] },
  ];
  const scale = {
    name: 'Test',
    validFrom: '2020-01-01',
    historyFrom: '2020-01-01',
    entry: 'entry',
    minCoverDays: 270,
    claimPoints: 1,
    offencePoints: {},
    classes,
  };
  await loadScale(scale);
  const [careful, newcomer] = [citizen(7), citizen(8)];
  const history = (vin: string) => `OLD-${vin},99,${vin},2025-01-01,2025-12-31,egn,${careful.id}`;
  await mustLoad(
    'policies',
    [
      'number,insurer_code,vin,starts_at,ends_at,owner_id_type,owner_id',
      history('ZZW00000000000001'),
      history('ZZW00000000000002'),
    ].join('\n'),
  );
  const { objects } = await issue(
    policyOf([
      car({ vin: 'ZZW00000000000001', owners: [careful] }),
      car({ vin: 'ZZW00000000000002', owners: [careful, newcomer] }),
    ]),
  );
  expect(objects.map(({ coefficient }) => coefficient)).toEqual(['0.80', '1.10']);
});

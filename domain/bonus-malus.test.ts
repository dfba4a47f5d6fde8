import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Claim, type Cover, type Offence, type PairHistory, standingOf } from './bonus-malus';
import type { Scale } from './scales';
import { addDays, startOfDay } from './time';

const LADDER = Object.entries({
  B4: '0.80',
  B3: '0.85',
  B2: '0.90',
  B1: '0.95',
  B0: '1.00',
  M1: '1.10',
  M2: '1.20',
  M3: '1.30',
  M4: '1.40',
});
const rung = (index: number) => LADDER[Math.min(Math.max(index, 0), LADDER.length - 1)]![0];

/** A clean year is one step up the ladder, and each of up to three points two steps down. */
const scale: Scale = {
  name: 'Test',
  validFrom: '2020-01-01',
  historyFrom: '2015-01-01',
  entry: 'B0',
  minCoverDays: 270,
  claimPoints: 1,
  offencePoints: { speeding: 1, drink: 3 },
  classes: LADDER.map(([name, coefficient], index) => ({
    name,
    coefficient,
    next: [-1, 2, 4, 6].map((step) => rung(index + step)),
  })),
};

const cover = (from: string, to: string): Cover => ({ from: startOfDay(from), to: startOfDay(to) });
const offence = (category: string, finalOn: string, revokedOn: string | null = null): Offence => ({
  category,
  finalOn,
  revokedOn,
});
const claim = (
  eventDate: string,
  ...payments: [date: string, amount: string, currency?: string][]
): Claim => ({
  number: eventDate,
  eventDate,
  payments: payments.map(([date, amount, currency = 'BGN']) => ({ date, amount, currency })),
});

function standing(on: string | Date, history: Partial<PairHistory>) {
  const at = on instanceof Date ? on : startOfDay(on);
  return standingOf(
    scale,
    { covers: [cover('2018-03-01', '2030-03-01')], claims: [], offences: [], ...history },
    at,
  );
}

const pointsBy = (on: string, history: Partial<PairHistory>) =>
  standing(on, history).periods.map(({ points }) => points);

test.each([
  ['three clean years give B3', '2021-03-01', 'B3', '0.85'],
  ['a paid claim in the fourth gives B1', '2022-03-01', 'B1', '0.95'],
  ['a fifth year with 200 days of cover leaves B1', '2023-03-01', 'B1', '0.95'],
  ['a claim and speeding in the sixth give M3', '2024-03-01', 'M3', '1.30'],
])('%s', (_, on, name, coefficient) => {
  const history = {
    covers: [cover('2018-03-01', addDays('2022-03-01', 200)), cover('2023-03-01', '2024-03-01')],
    claims: [claim('2021-05-01', ['2021-06-01', '500.00']), claim('2023-05-01', ['2023-06-01', '500.00'])],
    offences: [offence('speeding', '2023-09-01')],
  };
  expect(standing(on, history)).toMatchObject({ class: name, coefficient });
});

test('only finished periods count, and a period ends at midnight in Sofia', () => {
  expect(standing(new Date('2019-02-28T21:59Z'), {})).toMatchObject({
    class: 'B0',
    nextReviewOn: '2019-03-01',
  });
  expect(standing(new Date('2019-02-28T22:00Z'), {})).toMatchObject({
    class: 'B1',
    nextReviewOn: '2020-03-01',
  });
});

test('periods from 29 February return to it in a leap year', () => {
  const { periods, nextReviewOn } = standing('2023-06-01', { covers: [cover('2020-02-29', '2024-02-29')] });
  expect(periods.map(({ firstDay }) => firstDay)).toEqual(['2020-02-29', '2021-02-28', '2022-02-28']);
  expect(nextReviewOn).toBe('2024-02-29');
});

test('periods start with the first cover on or after historyFrom', () => {
  const early = cover('2014-06-01', '2015-06-01');
  expect(standing('2016-06-01', { covers: [early] })).toMatchObject({ class: 'B0', nextReviewOn: null });
  expect(
    standing('2016-06-01', { covers: [cover('2015-06-01', '2016-06-01'), early] }).periods,
  ).toMatchObject([{ firstDay: '2015-06-01', coverDays: 366 }]);
});

test('exactly minCoverDays earn the bonus, across a change of the clocks', () => {
  const classWith = (days: number) =>
    standing('2019-01-01', { covers: [cover('2018-01-01', addDays('2018-01-01', days))] }).class;
  expect([classWith(269), classWith(270)]).toEqual(['B0', 'B1']);
});

test('points count in a period of short cover too', () => {
  const history = {
    covers: [cover('2018-03-01', '2018-04-01')],
    offences: [offence('speeding', '2018-05-01')],
  };
  expect(standing('2019-03-01', history).class).toBe('M2');
});

test('an accident counts once, in the period of its first payment', () => {
  const claims = [
    claim('2018-12-01', ['2020-04-01', '10.00']),
    claim('2018-12-01', ['2019-04-01', '10.00'], ['2020-05-01', '10.00']),
  ];
  expect(pointsBy('2021-03-01', { claims })).toEqual([0, 1, 0]);
});

test('a fully repaid claim counts nothing, also when leva come back as euro', () => {
  const repaid = (amount: string) => ({
    claims: [claim('2018-04-01', ['2018-05-01', '1000.00'], ['2026-02-01', amount, 'EUR'])],
  });
  expect(pointsBy('2026-03-01', repaid('-511.29'))[0]).toBe(0);
  expect(pointsBy('2026-03-01', repaid('-511.28'))[0]).toBe(1);
  expect(pointsBy('2026-01-31', repaid('-511.29'))[0]).toBe(1);
});

test('a revoked offence, and one of a category that the scale lacks, count nothing', () => {
  const offences = [offence('drink', '2018-05-01', '2019-02-01'), offence('constructor', '2018-05-01')];
  expect(pointsBy('2019-03-01', { offences })).toEqual([0]);
});

test('the last item of next serves for all higher points', () => {
  const offences = [offence('drink', '2021-05-01'), offence('drink', '2021-06-01')];
  expect(standing('2022-03-01', { offences }).periods.at(-1)).toMatchObject({
    points: 6,
    classBefore: 'B3',
    classAfter: 'M3',
  });
});

const seeded = { seed: 20161230, numRuns: 60 };
const days = fc.integer({ min: 0, max: 2000 }).map((offset) => addDays('2018-01-01', offset));
const spans = fc.array(fc.tuple(days, fc.integer({ min: 1, max: 500 })), { minLength: 1, maxLength: 6 });
const coversOf = (list: [string, number][]) =>
  list.map(([from, length]) => cover(from, addDays(from, length)));

test('the days of cover are those of a plain count, however the covers overlap', () => {
  const property = fc.property(spans, (list) => {
    const covered = [
      ...new Set(list.flatMap(([from, length]) => Array.from({ length }, (_, day) => addDays(from, day)))),
    ];
    for (const { firstDay, lastDay, coverDays } of standing('2026-01-01', { covers: coversOf(list) })
      .periods) {
      expect(coverDays).toBe(covered.filter((day) => day >= firstDay && day <= lastDay).length);
    }
  });
  fc.assert(property, seeded);
});

test('a further offence never improves the coefficient', () => {
  const property = fc.property(spans, fc.array(days, { minLength: 1, maxLength: 5 }), (list, finalDays) => {
    const offences = finalDays.map((day) => offence('speeding', day));
    const coefficient = (some: Offence[]) =>
      Number(standing('2025-01-01', { covers: coversOf(list), offences: some }).coefficient);
    expect(coefficient(offences)).toBeGreaterThanOrEqual(coefficient(offences.slice(1)));
  });
  fc.assert(property, seeded);
});

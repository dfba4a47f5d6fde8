import fc from 'fast-check';
import { expect, test } from 'vitest';
import { seeded } from '@/testing/seed';
import { type PairHistory, standingOf } from './bonus-malus';
import { classToCarry, translateClass } from './carried-class';
import type { Scale } from './scales';
import { addDays, startOfDay } from './time';

const rank = (value: number) => String(Math.min(Math.max(value, 0), 19));

const scale: Scale = {
  name: 'Test',
  validFrom: '2008-01-01',
  historyFrom: '2008-01-01',
  entry: '10',
  minCoverDays: 270,
  claimPoints: 1,
  offencePoints: { speeding: 1 },
  classes: Array.from({ length: 20 }, (_, index) => ({
    name: rank(index),
    coefficient: (0.5 + index / 20).toFixed(2),
    next: [-1, 2, 4].map((step) => rank(index + step)),
  })),
};

const TODAY = '2024-06-03';
const coverFrom = (day: string) => ({ from: startOfDay(day), to: startOfDay(addDays(day, 365)) });
const offenceOn = (finalOn: string) => ({ category: 'speeding', finalOn, revokedOn: null as string | null });

/** Days counted back from today, each marked as erased or kept. */
const facts = (min: number) =>
  fc.array(fc.tuple(fc.integer({ min, max: 6000 }), fc.boolean()), { maxLength: 10 });

test('whichever facts are erased, the class and its review day stay the same, also in later years', () => {
  const property = fc.property(facts(731), facts(0), facts(0), (covers, claims, offences) => {
    const history = (withErased: boolean): PairHistory => {
      const daysOf = (list: typeof covers) =>
        list.filter(([, isErased]) => withErased || !isErased).map(([back]) => addDays(TODAY, -back));
      return {
        covers: [...daysOf(covers), '2024-01-01', '2025-01-01'].map(coverFrom),
        claims: daysOf(claims).map((date) => ({
          number: date,
          eventDate: date,
          payments: [{ date, amount: '1.00', currency: 'EUR' }],
        })),
        offences: daysOf(offences).map(offenceOn),
      };
    };
    const [before, left] = [history(true), history(false)];
    const after = { ...left, carried: classToCarry(scale, before, left, startOfDay(TODAY)) };
    for (const at of [TODAY, '2025-06-03', '2027-03-01'].map(startOfDay)) {
      const { periods, ...expected } = standingOf(scale, before, at);
      expect(standingOf(scale, after, at)).toMatchObject(expected);
    }
  });
  fc.assert(property, { ...seeded, numRuns: 100 });
}, 30_000);

test('a kept offence that is revoked after the erasure still stops counting, and 29 February comes back', () => {
  const covers = ['2016-02-29', '2017-02-28', '2018-02-28'].map(coverFrom);
  const offences = [offenceOn('2018-06-01')];
  const left = { covers: covers.slice(1), claims: [], offences };
  const at = startOfDay('2023-06-01');
  const carried = classToCarry(scale, { ...left, covers }, left, at);
  expect(carried).toMatchObject({ periodStart: '2017-02-28', class: '9', points: 0 });
  expect(standingOf(scale, { ...left, carried }, at)).toMatchObject({
    class: '10',
    nextReviewOn: '2024-02-29',
  });
  expect(standingOf(scale, { ...left, carried, offences: [] }, at).class).toBe('7');
});

test('a scale approved after the erasure takes the nearest coefficient, or starts afresh if it needs no erased year', () => {
  const carried = { countedFrom: startOfDay('2010-01-01'), periodStart: '2017-01-01', class: '7', points: 0 };
  const classes = ['0.80', '0.90', '2.00'].map((coefficient) => ({
    name: coefficient,
    coefficient,
    next: [],
  }));
  expect(translateClass(carried, scale, { classes, historyFrom: '2010-01-01' })?.class).toBe('0.80');
  expect(translateClass(carried, scale, { classes, historyFrom: '2017-01-01' })).toBeUndefined();
});

import fc from 'fast-check';
import { expect, test } from 'vitest';
import { dayOf, fromSofiaClock, inSofia, onSofiaClock, yearsLater } from './time';

const aroundAChange = fc
  .tuple(
    fc.constantFrom('2026-03-29', '2026-10-25', '2027-03-28', '2028-02-29'),
    fc.integer({ min: -200, max: 200 }),
  )
  .map(([day, halfHours]) => new Date(Date.parse(day) + halfHours * 1_800_000));
const anyTime = fc.date({ min: new Date('1850-01-01'), max: new Date('2100-01-01'), noInvalidDate: true });
const times = fc.oneof(aroundAChange, anyTime);

test('the day and a term in years are those that Temporal gives, also where the clocks change', () => {
  fc.assert(
    fc.property(times, fc.integer({ min: 1, max: 4 }), (time, years) => {
      expect(dayOf(time)).toBe(inSofia(time).toPlainDate().toString());
      const later = fromSofiaClock(yearsLater(onSofiaClock(time), years));
      expect(later.getTime()).toBe(inSofia(time).add({ years }).epochMilliseconds);
    }),
    { numRuns: 1500, seed: 8 },
  );
});

test('a skipped time moves forward, and a repeated one is the first', () => {
  expect(fromSofiaClock(new Date('2026-03-29T03:30Z'))).toEqual(new Date('2026-03-29T04:30+03:00'));
  expect(fromSofiaClock(new Date('2026-10-25T03:30Z'))).toEqual(new Date('2026-10-25T03:30+03:00'));
});

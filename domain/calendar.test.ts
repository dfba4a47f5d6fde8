import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seeded } from '@/testing/seed';
import { Calendar, orthodoxEaster } from './calendar';
import { addDays, dayOf, endOfDay, formatTime, readInstant, startOfDay } from './time';

const calendar = new Calendar();
const anyDay = fc.integer({ min: 0, max: 20_000 }).map((offset) => addDays('2000-01-01', offset));

describe('legal time', () => {
  test('is Sofia time: 2022-03-27T21:30Z is 28.03.2022', () => {
    expect(dayOf(new Date('2022-03-27T21:30Z'))).toBe('2022-03-28');
    expect(formatTime(new Date('2022-03-27T21:30Z'))).toBe('28.03.2022 00:30');
  });

  test.each([
    ['2026-07-01T10:00', '2026-07-01T07:00:00.000Z'],
    ['01.12.2026 10:00', '2026-12-01T08:00:00.000Z'],
    ['2026-12-01T10:00+01:00', '2026-12-01T09:00:00.000Z'],
    ['2026-12-31', '2026-12-31T22:00:00.000Z'],
  ])('reads %s, as an end of cover, as %s', (text, expected) => {
    expect(readInstant(text, 'end')?.toISOString()).toBe(expected);
  });

  test.each(['2026-02-29', '2026-13-01', '2026-01-01T24:30', '2026-01-01T10:00+99:00', 'tomorrow'])(
    'refuses %s',
    (text) => {
      expect(readInstant(text, 'start')).toBeUndefined();
    },
  );

  test('a day runs from its start up to, not including, its end', () => {
    fc.assert(
      fc.property(anyDay, (day) => {
        expect(dayOf(startOfDay(day))).toBe(day);
        expect(dayOf(new Date(endOfDay(day).getTime() - 1))).toBe(day);
        expect(dayOf(endOfDay(day))).toBe(addDays(day, 1));
      }),
      seeded,
    );
  });
});

describe('days off', () => {
  test.each(['2021-05-02', '2022-04-24', '2024-05-05', '2025-04-20', '2026-04-12'])(
    'Orthodox Easter is on %s',
    (day) => {
      expect(orthodoxEaster(Number(day.slice(0, 4)))).toBe(day);
    },
  );

  test('the weekdays off in 2026 are the holidays, Easter, and those carried over from a weekend', () => {
    const year = Array.from({ length: 365 }, (_, offset) => addDays('2026-01-01', offset));
    const off = year.filter((day) => new Date(day).getUTCDay() % 6 !== 0 && !calendar.isWorkingDay(day));
    expect(off.map((day) => day.slice(5)).join(' ')).toBe(
      '01-01 03-03 04-10 04-13 05-01 05-06 05-25 09-07 09-22 12-24 12-25 12-28',
    );
  });

  test.each(['2022-12-27', '2022-12-28', '2021-05-04'])('%s is carried over', (day) => {
    expect(calendar.isWorkingDay(day)).toBe(false);
  });

  test('1 November is a working day', () => {
    expect(calendar.isWorkingDay('2027-11-01')).toBe(true);
  });

  test('one-off days are added', () => {
    expect(calendar.afterWorkingDays('2025-12-30', 1)).toBe('2025-12-31');
    expect(new Calendar(['2025-12-31', '2026-01-02']).afterWorkingDays('2025-12-30', 1)).toBe('2026-01-05');
  });
});

describe('terms', () => {
  test.each([
    ['2026-12-14T10:00', '16.12.2026 10:00'],
    ['2026-12-17T10:00', '22.12.2026 00:00'],
    ['2026-12-22T15:00', '30.12.2026 00:00'],
    ['2026-10-24T12:00', '26.10.2026 11:00'],
  ])('48 hours from %s end at %s', (from, end) => {
    expect(formatTime(calendar.afterHours(readInstant(from, 'start')!, 48))).toBe(end);
  });

  test('one and three working days from 23.12.2026 end on 29.12 and 31.12', () => {
    expect([1, 3].map((days) => calendar.afterWorkingDays('2026-12-23', days))).toEqual([
      '2026-12-29',
      '2026-12-31',
    ]);
  });

  test('14 days from 02.11.2026 end on 16.11', () => {
    expect(calendar.afterDays('2026-11-02', 14)).toBe('2026-11-16');
  });

  test('a term in working days ends on one, and holds exactly that many', () => {
    fc.assert(
      fc.property(anyDay, fc.integer({ min: 1, max: 30 }), (from, days) => {
        const end = calendar.afterWorkingDays(from, days);
        const between = Array.from({ length: 60 }, (_, offset) => addDays(from, offset + 1)).filter(
          (day) => day <= end,
        );
        expect(between.filter((day) => calendar.isWorkingDay(day))).toHaveLength(days);
        expect(calendar.isWorkingDay(end)).toBe(true);
      }),
      seeded,
    );
  });
});

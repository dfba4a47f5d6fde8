import fc from 'fast-check';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { carriedClasses } from '@/db/schema/retention';
import { addDays } from '@/domain/time';
import { loadRows } from '@/testing/accidents';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, loadScale, vin } from '@/testing/insurance';
import { retain } from '@/testing/retention';
import { seeded } from '@/testing/seed';
import { classOf } from '../bonus-malus/class-of';
import { illustrativeScale } from '../demo/illustrative-scale';
import { inventEgn } from '../demo/invent';
import { holdPolicy } from './keep-holds';

withDatabase();

const days = (max: number) => fc.integer({ min: 0, max });
const seldom = <T>(value: fc.Arbitrary<T>) => fc.oneof({ weight: 3, arbitrary: fc.constant(null) }, value);

/** A claim may be paid, and an offence become final, many years after its policy ended. */
const year = fc.record({
  gap: seldom(days(200)),
  paidAfter: seldom(days(4000)),
  finalAfter: seldom(days(4000)),
});
const stories = fc.sample(fc.tuple(days(1500), fc.array(year, { minLength: 12, maxLength: 15 })), {
  ...seeded,
  numRuns: 15,
});

async function loadStories() {
  const rows = {
    policies: [] as object[],
    claims: [] as object[],
    'claim-movements': [] as object[],
    offences: [] as object[],
  };
  stories.forEach(([start, years], owner) => {
    let day = addDays('2010-01-01', start);
    const [plate, id] = [`A${owner}`, inventEgn(owner)];
    years.forEach(({ gap, paidAfter, finalAfter }, index) => {
      const [number, insurer_code, eventDay] = [`P${owner}-${index}`, '91', addDays(day, 30)];
      const ends_at = addDays(day, 364);
      rows.policies.push({
        number,
        insurer_code,
        vin: vin(owner),
        plate,
        starts_at: day,
        ends_at,
        owner_id_type: 'egn',
        owner_id: id,
      });
      day = addDays(ends_at, 1 + (gap ?? 0));
      if (eventDay > '2023-01-01') return;
      const after = (wait: number) => [addDays(eventDay, wait), '2024-05-01'].sort()[0];
      if (paidAfter !== null) {
        rows.claims.push({
          insurer_code,
          number,
          policy_number: number,
          event_date: eventDay,
          filed_on: eventDay,
          reserve: 100,
        });
        rows['claim-movements'].push({
          insurer_code,
          claim_number: number,
          reference: 1,
          date: after(paidAfter),
          reserve_change: -100,
          payment: 100,
        });
      }
      if (finalAfter !== null)
        rows.offences.push({
          number,
          person_id_type: 'egn',
          person_id: id,
          plate,
          category: 'speeding',
          committed_on: eventDay,
          final_on: after(finalAfter),
        });
    });
  });
  for (const [kind, table] of Object.entries(rows)) await loadRows(kind, table);
}

function classesOn(...when: string[]) {
  const classes = when.flatMap((day) =>
    stories.map(async (_, owner) => {
      const found = await classOf(
        database(),
        { idType: 'egn', id: inventEgn(owner) },
        { vin: vin(owner), plate: null },
        new Date(day),
      );
      return `${owner} on ${day}: ${found.class} until ${found.nextReviewOn}`;
    }),
  );
  return Promise.all(classes);
}

test('two erasures change no class, then or in later years, also under a scale that is yet to start', async () => {
  await loadInsurers();
  const scale = { ...illustrativeScale, historyFrom: '2010-01-01' };
  for (const each of [
    scale,
    { ...scale, validFrom: '2027-01-01', historyFrom: '2012-01-01', claimPoints: 2 },
  ])
    await loadScale(each);
  await loadStories();
  await holdPolicy(person('registrar'), { insurerCode: '91', policyNumber: 'P0-1', reason: 'Дело' });
  const later = ['2025-06-04', '2026-06-04', '2028-06-04'];
  const [first, second] = [await classesOn('2024-06-04', ...later), await classesOn(...later)];

  await retain('2024-06-03');
  expect(await classesOn('2024-06-04', ...later)).toEqual(first);
  const carried = await database().select().from(carriedClasses);
  expect(new Set(carried.map(({ identifier }) => identifier)).size).toBe(stories.length);
  expect(carried.some(({ points }) => points > 0)).toBe(true);

  await retain('2025-06-03');
  expect(await classesOn(...later)).toEqual(second);
}, 60_000);

import { sql } from 'drizzle-orm';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { database, query } from '@/db/connection';
import { addDays } from '@/domain/time';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { faults } from '@/testing/policies';
import { seeded } from '@/testing/seed';
import { readClaim } from './read-claim';
import { addMovement, reportClaim } from './report-claims';

withDatabase();

const staff = person('registrar');
const FILED_ON = '2025-12-27';
const days = Array.from({ length: 10 }, (_, index) => addDays(FILED_ON, index));
const decimal = (cents: number) => (cents / 100).toFixed(2);

interface Move {
  day: string;
  change: number;
  payment: number;
  turn: 'refusedOn' | 'reopenedOn' | null;
}

/** The plain model: whole cents, and a walk through the movements. Those of 2025 are in leva. */
function modelOn(first: number, moves: Move[], day: string) {
  const made = moves.filter((move) => move.day <= day);
  const inEuro = made.some((move) => move.day >= '2026');
  const total = (start: number, amount: (move: Move) => number) => {
    const sum = (some: Move[]) => some.reduce((cents, move) => cents + amount(move), 0);
    const leva = start + sum(made.filter((move) => move.day < '2026'));
    if (!inEuro || leva < 0) return leva;
    return Math.floor((leva * 200_000 + 195_583) / 391_166) + sum(made.filter((move) => move.day >= '2026'));
  };
  const [reserve, paid] = [total(first, (move) => move.change), total(0, (move) => move.payment)];
  const turns = made.filter((move) => move.turn).toSorted((a, b) => a.day.localeCompare(b.day));
  const status = turns.at(-1)?.turn === 'refusedOn' ? 2 : reserve > 0 ? (paid > 0 ? 1 : 0) : paid > 0 ? 3 : 2;
  return { reserve, paid, status, currency: inEuro ? 'EUR' : 'BGN' };
}

const amount = fc.oneof(fc.integer({ min: -60_000, max: 60_000 }), fc.constantFrom(0, 'all' as const));
const step = fc.record({
  day: fc.constantFrom(...days),
  change: amount,
  payment: amount,
  turn: fc.constantFrom(null, null, null, 'refusedOn' as const, 'reopenedOn' as const),
});

test('for random movements in any order, what is accepted, the sums, the status and whether retention keeps the claim match a plain model on every day', async () => {
  let number = 0;
  const statuses = new Set<number>();
  await fc.assert(
    fc.asyncProperty(
      fc.integer({ min: 1, max: 200_000 }),
      fc.array(step, { minLength: 4, maxLength: 10 }),
      async (first, steps) => {
        const claim = {
          number: String(++number),
          eventDate: FILED_ON,
          filedOn: FILED_ON,
          reserve: decimal(first),
        };
        const { id } = await reportClaim(staff, claim);
        const moves: Move[] = [];
        for (const [index, { day, change, payment, turn }] of steps.entries()) {
          const before = modelOn(first, moves, day);
          const move = {
            ...{ day, turn },
            change: change === 'all' ? -before.reserve : change,
            payment: payment === 'all' ? -before.paid : payment,
          };
          const stands = days
            .map((on) => modelOn(first, [...moves, move], on))
            .every(({ reserve, paid }) => reserve >= 0 && paid >= 0);
          const sent = {
            reserveChange: decimal(move.change),
            payment: decimal(move.payment),
            ...(turn && { [turn]: day }),
          };
          const refusals = await faults(
            addMovement(staff, { id, reference: String(index), date: day, ...sent }),
          );
          expect(refusals.length === 0, `${JSON.stringify(move)}: ${refusals.join()}`).toBe(stands);
          if (stands) moves.push(move);
        }
        for (const asOf of days) {
          const { reserve, paid, ...rest } = modelOn(first, moves, asOf);
          statuses.add(rest.status);
          expect(await readClaim(staff, { id, asOf })).toMatchObject({
            ...rest,
            reserve: decimal(reserve),
            paid: decimal(paid),
          });
          const open = rest.status < 2 || moves.some(({ day }) => day > asOf);
          const asked = sql`select claim_is_open(claims, ${asOf}) as open from claims where id = ${id}`;
          expect(await query(database(), asked)).toEqual([{ open }]);
        }
      },
    ),
    { ...seeded, numRuns: 25, endOnFailure: true },
  );
  expect([...statuses].sort()).toEqual([0, 1, 2, 3]);
}, 180_000);

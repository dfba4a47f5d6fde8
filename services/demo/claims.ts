import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { z } from 'zod';
import { database, query } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import type { claimRequest, movementForm } from '@/domain/claims';
import { HOUR_MS } from '@/domain/durations';
import type { Caller } from '@/domain/permissions';
import { addDays, type Day, startOfDay } from '@/domain/time';
import { addMovement, reportClaim } from '../claims/report-claims';
import { atTime } from '../clock';
import { cycle } from './invent';

type Move = Omit<z.input<typeof movementForm>, 'reference' | 'date'>;

interface Story {
  claim: Partial<z.input<typeof claimRequest>> & { reserve: string };
  /** Days from the filing to the report. */
  delay?: number;
  /** Each movement, with its days from the filing and the days until it was reported. */
  moves: [days: number, move: (date: Day) => Move, delay?: number][];
}

const settled = (reserve: number, payment: number) => (): Move => ({
  reserveChange: String(-reserve),
  payment: String(payment),
});

const stories: [Story, ...Story[]] = [
  {
    claim: {
      reserve: '1200',
      damagedObject: 'CB7001XX',
      eventType: 'collision',
      basis: 3,
      protocolNumber: '4417',
    },
    moves: [[12, settled(1200, 1086.4)]],
  },
  {
    claim: {
      reserve: '18000',
      damageKind: 2,
      damagedObject: 'ZZZ400',
      eventType: 'pedestrian',
      courtAmount: '40000',
    },
    moves: [
      [9, () => ({ reserveChange: '7000', expenseReserveChange: '1500' })],
      [30, () => ({ ...settled(5000, 5000)(), expenseReserveChange: '-600', expensePayment: '600' })],
    ],
  },
  {
    claim: { reserve: '650', damagedObject: 'ZZZ100', eventType: 'obstacle', eventSettlement: null },
    delay: 9,
    moves: [[15, (date) => ({ reserveChange: '-650', refusedOn: date })]],
  },
  {
    claim: { reserve: '2400', damagedObject: 'ZZZ901', eventCountry: 'GR', eventSettlement: null, basis: 4 },
    moves: [
      [8, (date) => ({ reserveChange: '-2400', refusedOn: date })],
      [25, (date) => ({ reserveChange: '1900', reopenedOn: date })],
    ],
  },
  {
    claim: {
      reserve: '9800',
      damagedObject: 'PB7002XX',
      totalLoss: true,
      recourse: true,
      eventType: 'collision',
    },
    moves: [[5, () => ({ reserveChange: '1400' }), 41]],
  },
  { claim: { reserve: '480', damagedObject: 'A7003XX', eventType: 'parked' }, moves: [] },
  {
    claim: { reserve: '760', damagedObject: 'ZZZ200', basis: 5 },
    delay: 5,
    moves: [[14, settled(760, 760)]],
  },
];

/** Plays a claim on the days on which it would have been reported, as far as those have come. */
async function play(
  caller: Caller,
  { claim, delay = 0, moves }: Story,
  facts: Facts,
  today: Day,
): Promise<void> {
  const filedOn = addDays(facts.eventDate, 2);
  const on = <T>(day: Day, work: () => Promise<T>): Promise<T> =>
    atTime(new Date(startOfDay(day).getTime() + 10 * HOUR_MS), work);
  const { id } = await on(addDays(filedOn, delay), () =>
    reportClaim(caller, { ...facts, filedOn, ...claim }),
  );
  for (const [index, [days, move, late = 0]] of moves.entries()) {
    const date = addDays(filedOn, days);
    if (addDays(date, late) >= today) break;
    await on(addDays(date, late), () =>
      addMovement(caller, { id, reference: String(index + 1), date, ...move(date) }),
    );
  }
}

interface Facts {
  number: string;
  eventDate: Day;
  eventSettlement: string;
  policyNumber?: string;
}

/** Claims under the policies that the demo issued, as their insurers' systems would report them, and one against the Fund. */
export async function loadDemoClaims(registrar: Caller, today: Day): Promise<void> {
  if ((await database().$count(claims, sql`reported_on is not null`)) > 0) return;
  const policies = await query<{ number: string; insurerId: string; startsOn: Day }>(
    database(),
    sql`select p.number, p.insurer_id as "insurerId", p.starts_at::date::text as "startsOn" from policies p
        where p.origin = 'issued' and p.kind = '1' and p.number not like '%-%' and p.terminated_at is null
          and p.annulled_at is null and p.starts_at < ${addDays(today, -60)} order by p.starts_at limit 17`,
  );
  for (const [index, { number, insurerId, startsOn }] of policies.entries()) {
    const actor = {
      kind: 'client',
      role: 'insurer',
      id: randomUUID(),
      name: 'Demo claims system',
      insurerId,
    } as const;
    const facts = {
      number: `DEMO-${String(101 + index)}`,
      policyNumber: number,
      // One event comes before its policy's cover.
      eventDate: addDays(startsOn, index === 12 ? -3 : 35),
      eventSettlement: cycle(['68134', '56784', '10135', '07079'], index),
    };
    await play({ actor, door: 'api', address: '192.0.2.20' }, cycle(stories, index), facts, today);
  }
  const funds = { number: 'DEMO-GF-1', eventDate: addDays(today, -48), eventSettlement: '63427' };
  await play(registrar, cycle(stories, 1), funds, today);
}

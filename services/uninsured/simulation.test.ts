import { expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { withMvr } from '@/testing/mvr';
import { withInsurers } from '@/testing/policies';
import { seeded } from '@/testing/seed';
import { isDayOff, isHoliday, plusDays } from '@/testing/simulation/calendar';
import { Clerk } from '@/testing/simulation/clerk';
import { Fund } from '@/testing/simulation/fund';
import { policiesSinceDeregistration } from '@/testing/simulation/model';
import { MvrDesk } from '@/testing/simulation/mvr-desk';
import { MvrRegister } from '@/testing/simulation/mvr-register';
import { filePolicies, Owners, runningPolicy } from '@/testing/simulation/owners';
import { TWINS_VIN, World } from '@/testing/simulation/world';

withDatabase();
const simulator = withMvr();
const insurers = withInsurers();

/** For another year's events, set `SIMULATION_SEED` to any positive whole number. */
const seed = Number(process.env.SIMULATION_SEED ?? seeded.seed);

const FIRST_DAY = '2026-06-01';

const EVENTS = [
  ...['renewal', 'gap', 'termination', 'annulment after a notice', 'annulment on a deregistered vehicle'],
  ...['policy made before registration', 'policy reported late', 'policy filed just before a release'],
  ...[
    'plate changed under a policy',
    'plate changed without cover',
    'plate moved to another vehicle',
    'doubtful match',
  ],
  ...['vehicle stopped', 'vehicle back on the road', 'deregistered by MVR alone', 'restored by MVR alone'],
  ...[
    'reply late',
    'reply repeated',
    'reply half-written',
    'vehicle missing from a reply',
    'file written again',
  ],
  ...['hold lifted', 'owner notified again', 'sweep on a stale register'],
  ...['deregistration', 'term put off by a holiday', 'restoration', 'restoration put off by days off'],
  ...['sweep', 'advance', 'exchange', 'release'].flatMap((job) => [`${job} killed`, `${job} repeated`]),
];

async function populate(world: World): Promise<void> {
  const fleet = Array.from({ length: 18 }, () => world.addVehicle());
  for (const more of [{ groups: 'б' }, { groups: 'ад' }, { isStopped: true }]) world.addVehicle(more);
  // Short chassis numbers repeat.
  for (const isCareless of [true, true, false]) world.addVehicle({ vin: TWINS_VIN, isCareless });
  await filePolicies(
    world,
    fleet.slice(6).map((vehicle) => [vehicle, runningPolicy(world)]),
  );
}

test(`through a year, the chain does what an independent model of art. 23-25 does (seed ${seed})`, async () => {
  const world = new World(seed);
  const [register, desk, clerk] = [new MvrRegister(world), new MvrDesk(world), new Clerk(world)];
  const [fund, owners] = [new Fund(world, register, desk), new Owners(world, insurers.first, simulator)];

  async function live(day: string): Promise<void> {
    world.day = day;
    if (day === FIRST_DAY) await world.at(0, () => populate(world));
    // Jobs miss days and the registrar has other work, though seldom on a day that tries a term.
    const isOfficeDay = !isDayOff(day) && (world.chance(0.3) || isHoliday(plusDays(day, 14)));
    const awaitsRestoration = world.vehicles.some((one) => policiesSinceDeregistration(one).length > 0);
    const isFed = await world.at(1, () => register.feed());
    if (isFed || world.chance(register.isStale ? 0.5 : 0.05)) await world.at(2, () => fund.sweep());
    if (isOfficeDay || (awaitsRestoration && world.chance(0.7)))
      await world.at(world.between(8, 13), () => fund.advance());
    if (isOfficeDay) {
      await world.at(14, () => clerk.work());
      await world.at(15, () => owners.insureAtTheLastMinute());
      await world.at(15, () => fund.release());
    }
    await world.at(world.between(16, 22), () => owners.act());
  }

  for (let passed = 0; passed < 365; passed++) {
    await live(plusDays(FIRST_DAY, passed)).catch((cause: unknown) => {
      const words = JSON.stringify(cause).split(/\W+/);
      const named = world.vehicles.filter(({ plate }) => words.includes(plate));
      throw new Error(`The chain and the model part on ${world.day}: ${JSON.stringify(named)}`, { cause });
    });
  }
  // Another seed's year may well lack a rare event.
  const required = seed === seeded.seed ? EVENTS : ['deregistration', 'restoration'];
  expect(
    required.filter((event) => !world.events.has(event)),
    'Each kind of event happened',
  ).toEqual([]);
}, 300_000);

import { sql } from 'drizzle-orm';
import { expect } from 'vitest';
import { database, query } from '@/db/connection';
import { advanceCases } from '@/services/uninsured/advance-cases';
import { releaseDeregistrations } from '@/services/uninsured/release-deregistrations';
import { sweepUninsured } from '@/services/uninsured/sweep';
import { operator } from '@/services/use-case';
import { faults } from '../policies';
import { registrar } from '../uninsured';
import { HOUR, isHoliday, momentOf, plusDays } from './calendar';
import { runUnreliably } from './kill';
import * as model from './model';
import type { MvrDesk } from './mvr-desk';
import type { MvrRegister } from './mvr-register';
import { namesOf, type World } from './world';

/** A vehicle that MVR left out of a reply is not asked about again for 30 days. */
const REST = 30 * 24 * HOUR;

export const pendingCases = () =>
  query<{ id: string; plate: string; vin: string; state: string; hold: string | null }>(
    database(),
    sql`select c.id, v.plate, v.vin, c.state, c.hold from uninsured_cases c join vehicles v on v.id = c.vehicle_id
        where c.closed_at is null and c.state <> 'deregistered' order by v.plate, v.vin`,
  );

/** The Fund's steps, each held against the model. */
export class Fund {
  constructor(
    private readonly world: World,
    private readonly register: MvrRegister,
    private readonly desk: MvrDesk,
  ) {}

  async sweep(): Promise<void> {
    const { world, register } = this;
    const { now } = world;
    let outcome = '';
    await runUnreliably(
      world,
      'sweep',
      async () => ({ outcome } = await sweepUninsured(operator('job'), {})),
    );
    expect(outcome).toBe(register.isStale ? 'stale' : 'done');
    if (register.isStale) return world.note('sweep on a stale register');

    const chased = new Set((await pendingCases()).map((row) => world.named(row)));
    const missed = world.vehicles.filter(
      (one) => model.isToBeChased(one, now) && !chased.has(one) && now > (one.omittedAt ?? 0) + REST,
    );
    expect(namesOf(missed), 'No uninsured vehicle is missed').toEqual([]);
    const wronged = [...chased].filter((one) => !model.needsCover(one) || model.isSurelyCovered(one, now));
    expect(namesOf(wronged), 'No case is kept against a vehicle with cover, or one that needs none').toEqual(
      [],
    );
  }

  async advance(): Promise<void> {
    const { world } = this;
    await runUnreliably(world, 'advance', () => advanceCases(operator('job'), {}));
    await this.desk.reply();
    const { restoration, deregistration } = await this.desk.exchange();
    expect(deregistration).toEqual([]);
    const owed = world.vehicles.filter((one) => model.policiesThatRestore(one, world.now).length > 0);
    expect(namesOf(restoration), 'Every restoration is sent, once, and after its term').toEqual(
      namesOf(owed),
    );

    const isPutOff = ({ concludedAt }: model.Policy) => concludedAt + 48 * HOUR < world.now;
    if (
      world.vehicles.some(
        (one) => !owed.includes(one) && model.policiesSinceDeregistration(one).some(isPutOff),
      )
    )
      world.note('restoration put off by days off');

    for (const row of restoration) {
      const vehicle = world.named(row);
      // Art. 25(2).
      expect(row).toMatchObject({ generated_on: world.day, region: vehicle.region });
      const policies = model.policiesThatRestore(vehicle, world.now);
      expect(
        policies.map(({ concludedAt, startsAt, endsAt }) => [concludedAt, startsAt, endsAt]),
      ).toContainEqual(
        [row.concluded_at, row.starts_at, row.ends_at].map((time) =>
          momentOf(time!.slice(0, 10), Number(time!.slice(11, 13))),
        ),
      );
      vehicle.deregisteredAt = undefined;
      world.note('restoration');
    }
  }

  async release(): Promise<void> {
    const { world } = this;
    const { now, day } = world;
    const release = () => releaseDeregistrations(registrar, {});
    if (this.register.isStale) return expect(await faults(release())).toEqual(['vehicles-stale']);

    await runUnreliably(world, 'release', release);
    const { deregistration } = await this.desk.exchange();
    const insured = deregistration.filter((row) => model.isInsured(world.named(row), now));
    expect(namesOf(insured), 'No vehicle with cover gets a deregistration notice').toEqual([]);
    const due = world.vehicles.filter((one) => model.isToBeDeregistered(one, now));
    expect(namesOf(deregistration), 'Each vehicle whose term is over is deregistered, once').toEqual(
      namesOf(due),
    );

    for (const row of deregistration) {
      const vehicle = world.named(row);
      const { number, sentOn } = vehicle.notice!;
      // Art. 24(2).
      expect(row).toMatchObject({
        generated_on: day,
        region: vehicle.region,
        checked_on: day,
        notice_number: number,
        notice_sent_on: sentOn,
      });
      Object.assign(vehicle, { deregisteredAt: now, notice: undefined });
      world.note('deregistration');
      if (isHoliday(plusDays(sentOn!, 14))) world.note('term put off by a holiday');
    }
  }
}

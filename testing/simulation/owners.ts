import type { Caller } from '@/domain/permissions';
import { demoFleet } from '@/services/demo/fleet';
import { lookUpVehicle } from '@/services/mvr/look-up-vehicle';
import { annulPolicy, terminatePolicy } from '@/services/policies/end-policy';
import { issuePolicy } from '@/services/policies/issue-policy';
import { mustLoad } from '../insurance';
import type { withMvr } from '../mvr';
import { policyOf, sticker } from '../policies';
import { dayAt, endOfAnnulmentTerm, HOUR } from './calendar';
import { coverAfter, isInsured, isToBeDeregistered, type Policy, standingNotice } from './model';
import type { World, WorldVehicle } from './world';

const DAY = 24 * HOUR;

const iso = (moment: number) => new Date(moment).toISOString();

/** Reports policies in a file. No use case of the chain hears of these. */
export async function filePolicies(world: World, filed: [WorldVehicle, Policy][], { withPlate = true } = {}) {
  const rows = filed.map(([{ vin, plate }, { concludedAt, startsAt, endsAt }]) =>
    [99, world.next(), vin, withPlate ? plate : '', ...[concludedAt, startsAt, endsAt].map(iso)].join(),
  );
  await mustLoad(
    'policies',
    ['insurer_code,number,vin,plate,concluded_at,starts_at,ends_at', ...rows].join('\n'),
  );
  for (const [vehicle, policy] of filed) vehicle.policies.push(policy);
}

export function runningPolicy(world: World): Policy {
  const startsAt = world.now - world.between(1, 60) * DAY;
  return { concludedAt: startsAt, startsAt, endsAt: world.now + world.between(10, 120) * DAY };
}

/** Owners and their insurer. Every vehicle is a motorcycle, whose cover may be as short as 30 days. */
export class Owners {
  constructor(
    private readonly world: World,
    private readonly insurer: Caller,
    private readonly simulator: ReturnType<typeof withMvr>,
  ) {}

  async act(): Promise<void> {
    const { world } = this;
    for (const vehicle of world.vehicles) {
      const isBeingRestored = vehicle.isMarkedDeregistered && !vehicle.deregisteredAt;
      if (/[бд]/.test(vehicle.groups) || vehicle.plateTakenBy || isBeingRestored) continue;
      const policy = coverAfter(vehicle, world.now).at(-1);
      await (policy ? this.keepOrDrop(vehicle, policy) : this.maybeBuy(vehicle));
    }
  }

  /** Just before a release, with no job in between. */
  async insureAtTheLastMinute(): Promise<void> {
    const { world } = this;
    const vehicle = world.vehicles.find(
      (one) => isToBeDeregistered(one, world.now) && !one.plateTakenBy && world.chance(0.15),
    );
    if (!vehicle) return;
    const policy = {
      concludedAt: world.now,
      startsAt: world.now + world.between(0, 1) * DAY,
      endsAt: world.now + 40 * DAY,
    };
    await filePolicies(world, [[vehicle, policy]]);
    world.note('policy filed just before a release');
  }

  private async maybeBuy(vehicle: WorldVehicle): Promise<void> {
    const { world } = this;
    if (!world.chance(vehicle.deregisteredAt ? 0.05 : vehicle.isCareless ? 0.014 : 0.1)) return;
    if (vehicle.policies.length > 0) world.note('gap');
    if (vehicle.deregisteredAt || world.chance(0.9)) {
      await this.issue(vehicle, world.now + (world.chance(0.25) ? world.between(1, 12) * DAY : 0));
    } else {
      await filePolicies(world, [[vehicle, runningPolicy(world)]]);
      world.note('policy reported late');
    }
  }

  private async keepOrDrop(vehicle: WorldVehicle, policy: WorldVehicle['policies'][number]): Promise<void> {
    const { world, insurer } = this;
    const { id, concludedAt, startsAt, endsAt } = policy;
    const mayAnnul = world.now < Math.max(endOfAnnulmentTerm(concludedAt), startsAt);
    if (id && mayAnnul && world.chance(0.12)) {
      await annulPolicy(insurer, { id, reason: 'Неподписана' });
      policy.isAnnulled = true;
      if (vehicle.deregisteredAt) world.note('annulment on a deregistered vehicle');
      if (standingNotice(vehicle)) world.note('annulment after a notice');
    } else if (id && !mayAnnul && world.chance(0.005)) {
      await terminatePolicy(insurer, { id });
      policy.endsAt = world.now;
      world.note('termination');
    } else if (
      !isInsured(vehicle, world.now + 3 * DAY) &&
      !policy.isUnclear &&
      world.chance(vehicle.isCareless ? 0.04 : 0.5)
    ) {
      await this.issue(vehicle, endsAt);
      world.note('renewal');
    }
  }

  private async issue(vehicle: WorldVehicle, startsAt: number): Promise<void> {
    const { world, insurer } = this;
    const { plate, vin } = vehicle;
    const { certificateNumber } = demoFleet[0]!;
    this.simulator.know({ ...demoFleet[0]!, plate, vin, kind: 'motorcycle' });
    const lookup = await lookUpVehicle(insurer, { plate, certificateNumber, endUser: 'agent' });
    const endsAt = startsAt + world.between(31, 90) * DAY;
    const object = {
      type: 'registered',
      lookupId: lookup.id,
      premium: { amount: '50.00' },
      sticker: sticker(dayAt(startsAt + DAY)),
    };
    const { id } = await issuePolicy(
      insurer,
      policyOf([object], { startsAt: iso(startsAt), endsAt: iso(endsAt) }),
    );
    vehicle.policies.push({ id, concludedAt: world.now, startsAt, endsAt });
  }
}

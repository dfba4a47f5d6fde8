import { mustLoad } from '../insurance';
import { HOUR } from './calendar';
import { isInsured, needsCover, policiesSinceDeregistration, standingNotice } from './model';
import { filePolicies, runningPolicy } from './owners';
import { TWINS_VIN, type World, type WorldVehicle } from './world';

const HEADER = 'plate,vin,kind,region,group,stopped,deregistered_uninsured,previous_plate';

/** MVR's register of vehicles. It changes just before each feed, and now and then falls silent for days. */
export class MvrRegister {
  private fedAt = 0;
  private nextFeedAt = 0;
  private readonly reported = new Map<WorldVehicle, { plate: string; row: string }>();

  constructor(private readonly world: World) {}

  get isStale(): boolean {
    return this.world.now - this.fedAt > 72 * HOUR;
  }

  /** False on a day without a feed. */
  async feed(): Promise<boolean> {
    const { world } = this;
    if (world.now < this.nextFeedAt) return false;
    if (this.fedAt) await this.change();
    const rows = world.vehicles.flatMap((vehicle, index) => {
      vehicle.isMarkedDeregistered = vehicle.isDeregisteredAtMvr;
      const { plate, vin, region, groups, isStopped, isMarkedDeregistered } = vehicle;
      const row = [plate, vin, 'motorcycle', region, groups, isStopped, isMarkedDeregistered].join();
      const before = this.reported.get(vehicle);
      this.reported.set(vehicle, { plate, row });
      // The first vehicle is in every feed, so that none is empty.
      return row === before?.row && index > 0
        ? []
        : `${row},${before && before.plate !== plate ? before.plate : ''}`;
    });
    await mustLoad('vehicles', [HEADER, ...rows].join('\n'));
    this.fedAt = world.now;
    this.nextFeedAt = world.now + (world.chance(0.06) ? 6 : 3) * 24 * HOUR - HOUR;
    return true;
  }

  private async change(): Promise<void> {
    const { world } = this;
    const { now } = world;
    // A vehicle has one change in a feed.
    const untouched = new Set(world.vehicles.filter((one) => !one.plateTakenBy));
    const take = (chance: number, event: string, fits: (vehicle: WorldVehicle) => unknown) => {
      const vehicle = world.chance(chance) ? world.pick([...untouched].filter(fits)) : undefined;
      if (vehicle && untouched.delete(vehicle)) world.note(event);
      return vehicle;
    };
    const isBare = (one: WorldVehicle) => needsCover(one) && !isInsured(one, now);

    for (const vehicle of world.vehicles.filter((one) => one.plateTakenBy)) {
      untouched.delete(vehicle.plateTakenBy as WorldVehicle);
      if (world.chance(0.15)) Object.assign(vehicle, { plate: world.newPlate(), plateTakenBy: undefined });
    }

    const giver = take(0.12, 'plate moved to another vehicle', (one) => isBare(one) && standingNotice(one));
    const taker = giver && take(1, 'plate taken', (one) => isInsured(one, now) && one.vin !== TWINS_VIN);
    if (taker) [taker.plate, giver.plateTakenBy] = [giver.plate, taker];

    for (const replated of [
      take(0.2, 'plate changed under a policy', (one) => one.vin.length < 17 && isInsured(one, now)),
      take(0.3, 'plate changed without cover', isBare),
    ])
      if (replated) replated.plate = world.newPlate();

    const stopped = take(0.1, 'vehicle stopped', isBare);
    if (stopped) Object.assign(stopped, { isStopped: true, notice: undefined });
    const moving = take(0.15, 'vehicle back on the road', (one) => one.isStopped);
    if (moving) moving.isStopped = false;

    const ended = take(0.07, 'deregistered by MVR alone', isBare);
    if (ended) Object.assign(ended, { isDeregisteredAtMvr: true, deregisteredAt: now, notice: undefined });
    const pardoned = take(
      0.1,
      'restored by MVR alone',
      (one) =>
        one.isMarkedDeregistered && one.deregisteredAt && policiesSinceDeregistration(one).length === 0,
    );
    if (pardoned) Object.assign(pardoned, { isDeregisteredAtMvr: false, deregisteredAt: undefined });

    if (world.chance(0.06)) await this.registerInsuredVehicle();
  }

  private async registerInsuredVehicle(): Promise<void> {
    const { world } = this;
    const vehicle = world.addVehicle();
    const isUnclear = vehicle.vin.length < 17;
    await filePolicies(world, [[vehicle, { ...runningPolicy(world), isUnclear }]], { withPlate: false });
    world.note('policy made before registration');
  }
}

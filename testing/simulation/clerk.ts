import { buffer } from 'node:stream/consumers';
import { expect } from 'vitest';
import { downloadNotices } from '@/services/uninsured/download-notices';
import { decideCase, holdCase } from '@/services/uninsured/hold-case';
import { prepareNotices, recordSending } from '@/services/uninsured/notify-owners';
import { registrar } from '../uninsured';
import { HOUR } from './calendar';
import { pendingCases } from './fund';
import { isInDoubt, isSurelyCovered, isToBeChased, needsCover, standingNotice } from './model';
import { readCsv, type World, type WorldVehicle } from './world';

/** More than a silent register, the slowest reply and a registrar's absences take together. */
const LONGEST_WAIT = 60 * 24 * HOUR;

const note = 'Симулация';

/** A registrar's working day. */
export class Clerk {
  private readonly numbers = new Set<string>();
  private readonly waitingSince = new Map<WorldVehicle, number>();
  private printed?: { id: string; notices: NonNullable<WorldVehicle['notice']>[] };

  constructor(private readonly world: World) {}

  async work(): Promise<void> {
    await this.post();
    const cases = await pendingCases();
    for (const one of cases) await this.holdOrDecide(one);
    if (cases.some(({ state }) => state === 'identified')) await this.print();
    if (this.world.chance(0.7)) await this.post();
    this.checkNobodyWaitsForEver();
  }

  private async holdOrDecide({ id, state, hold, ...row }: Awaited<ReturnType<typeof pendingCases>>[number]) {
    const { world } = this;
    const vehicle = world.named(row);
    if (hold === 'doubtful-match') {
      if (isInDoubt(vehicle, world.now)) return world.note('doubtful match');
      await decideCase(registrar, { id, decision: 'continue', note });
    } else if (hold && world.chance(0.25)) {
      await decideCase(registrar, { id, decision: hold === 'returned' ? 'notify-again' : 'continue', note });
      vehicle.notice!.isHeld = false;
      if (hold === 'returned') vehicle.notice = undefined;
      world.note(hold === 'returned' ? 'owner notified again' : 'hold lifted');
    } else if (state === 'notified' && world.chance(0.09)) {
      await holdCase(registrar, {
        id,
        ground: world.pick(['proof', 'objection', 'returned'] as const)!,
        note,
      });
      vehicle.notice!.isHeld = true;
    }
  }

  private async print(): Promise<void> {
    const { world } = this;
    const { id } = await prepareNotices(registrar, {});
    const { content } = await downloadNotices(registrar, { id, format: 'csv', purpose: note });
    const notices = readCsv(await buffer(content)).map(
      ({ notice_number: number = '', owner_name: owner }) => {
        const vehicle = world.vehicles[Number(owner!.split(' ')[1])]!;
        expect(
          needsCover(vehicle) && !isSurelyCovered(vehicle, world.now),
          `${vehicle.plate} lacks cover`,
        ).toBe(true);
        expect(standingNotice(vehicle), `No notice about ${vehicle.plate} is doubled`).toBeUndefined();
        expect(this.numbers).not.toContain(number);
        this.numbers.add(number);
        return (vehicle.notice = { number, madeAt: world.now });
      },
    );
    this.printed = { id, notices };
  }

  private async post(): Promise<void> {
    if (!this.printed) return;
    const sentOn = this.world.day;
    await recordSending(registrar, { id: this.printed.id, sentOn });
    for (const notice of this.printed.notices) notice.sentOn = sentOn;
    this.printed = undefined;
  }

  private checkNobodyWaitsForEver(): void {
    const { vehicles, now } = this.world;
    for (const vehicle of vehicles) {
      const waits = isToBeChased(vehicle, now) && !standingNotice(vehicle) && !isInDoubt(vehicle, now);
      const since = waits ? (this.waitingSince.get(vehicle) ?? now) : now;
      this.waitingSince.set(vehicle, since);
      const restedUntil = (vehicle.omittedAt ?? 0) + 30 * 24 * HOUR;
      expect(now - Math.max(since, restedUntil), `${vehicle.plate} gets its notice`).toBeLessThan(
        LONGEST_WAIT,
      );
    }
  }
}

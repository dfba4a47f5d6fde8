import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { exchangeFolders } from '@/formats/drop-folder';
import { exchangeFiles, exchangeRoot } from '@/services/uninsured/exchange-files';
import { REPLY_HEADER } from '../uninsured';
import { HOUR } from './calendar';
import { runUnreliably } from './kill';
import { readCsv, type World, type WorldVehicle } from './world';

export interface Delivered {
  deregistration: Record<string, string>[];
  restoration: Record<string, string>[];
}

/** MVR's end of the exchange folder. It knows the Fund only by the files that it finds there. */
export class MvrDesk {
  private readonly folders = exchangeFolders(exchangeRoot());
  private readonly seen = new Map<string, string>();
  private delivered: Delivered = { deregistration: [], restoration: [] };
  private requests: { name: string; vehicles: WorldVehicle[]; answerAt: number }[] = [];
  private lastReply?: { name: string; content: Buffer };

  constructor(private readonly world: World) {}

  /** Runs the Fund's exchange job, and gives the notices that are new to MVR. */
  async exchange(): Promise<Delivered> {
    this.delivered = { deregistration: [], restoration: [] };
    // The job is killed after it has written a file, and before it has noted that.
    await runUnreliably(this.world, 'exchange', exchangeFiles, {
      table: 'uninsured_batches',
      afterEach: () => this.collect(),
    });
    return this.delivered;
  }

  async reply(): Promise<void> {
    const { world } = this;
    const { fromMvr } = this.folders;
    const ready = this.requests.filter(({ answerAt }) => answerAt <= world.now);
    this.requests = this.requests.filter((request) => !ready.includes(request));
    if (this.lastReply && world.chance(0.05)) {
      await fromMvr.put(this.lastReply.name, this.lastReply.content);
      world.note('reply repeated');
    }
    for (const { name, vehicles } of ready) {
      const lines = vehicles.flatMap((vehicle) => this.ownerLine(vehicle));
      const content = Buffer.from([REPLY_HEADER, ...lines].join('\n'));
      if (world.chance(0.1)) {
        await fromMvr.put(name, content);
        writeFileSync(join(exchangeRoot(), 'from-mvr', name), REPLY_HEADER);
        await exchangeFiles();
        world.note('reply half-written');
      }
      await fromMvr.put(name, content);
      this.lastReply = { name, content };
    }
  }

  /** Art. 23(4), with the plate that the vehicle has now. The owner's name is the vehicle's place in the world. */
  private ownerLine(vehicle: WorldVehicle): string[] {
    const { world } = this;
    const { region, plate, vin } = vehicle;
    if (!vehicle.isStopped && !vehicle.isDeregisteredAtMvr && world.chance(0.93))
      return [
        `${region},${plate},${vin},Owner ${world.vehicles.indexOf(vehicle)},68134,,,София,ул. Примерна 1`,
      ];
    vehicle.omittedAt = world.now;
    world.note('vehicle missing from a reply');
    return [];
  }

  private async collect(): Promise<void> {
    const { toMvr } = this.folders;
    for (const name of await toMvr.names()) {
      const content = (await toMvr.read(name))!;
      await toMvr.remove(name);
      expect(name, String(content)).not.toContain('refused');
      if (this.seen.has(name)) {
        expect(String(content), 'A file that comes again is the same').toBe(this.seen.get(name));
        this.world.note('file written again');
      } else {
        this.seen.set(name, String(content));
        this.take(name, readCsv(content));
      }
    }
  }

  private take(name: string, rows: Record<string, string>[]): void {
    const { world } = this;
    const [, kind, number] = /^(.+)-(\d+)\.csv$/.exec(name)!;
    const vehicles = rows.map((row) => world.named(row));
    if (kind === 'owner-request') {
      const days = world.chance(0.2) ? world.between(5, 20) : 0;
      if (days > 0) world.note('reply late');
      this.requests.push({ name: `owners-${number}.csv`, vehicles, answerAt: world.now + days * 24 * HOUR });
    } else {
      for (const vehicle of vehicles) vehicle.isDeregisteredAtMvr = kind === 'deregistration';
      this.delivered[kind as keyof Delivered].push(...rows);
    }
  }
}

import { atTime } from '@/services/clock';
import { vin } from '../insurance';
import { momentOf } from './calendar';
import type { Policy, Vehicle } from './model';

export interface WorldVehicle extends Vehicle {
  /** One that came in a file has no id. */
  policies: (Policy & { id?: string })[];
  /** Its owner lets cover lapse, and is slow to buy more. */
  isCareless: boolean;
  /** What MVR has done, and may not have reported yet. */
  isDeregisteredAtMvr: boolean;
  /** When MVR last left it out of a reply. */
  omittedAt?: number;
}

/** A short chassis number that several vehicles share. */
export const TWINS_VIN = 'SAME';

/** The vehicles as they really are, the clock, the dice, and the kinds of event that have happened. */
export class World {
  readonly vehicles: WorldVehicle[] = [];
  readonly events = new Set<string>();
  day = '';
  now = 0;
  private serial = 0;

  constructor(private state: number) {}

  /** Park and Miller's generator. */
  private random(): number {
    this.state = (this.state * 48_271) % 2_147_483_647;
    return this.state / 2_147_483_647;
  }

  chance = (probability: number) => this.random() < probability;

  between = (least: number, most: number) => least + Math.floor(this.random() * (most - least + 1));

  pick = <T>(items: T[]): T | undefined => items[this.between(0, items.length - 1)];

  next = () => ++this.serial;

  note(event: string): void {
    this.events.add(event);
  }

  at<T>(hour: number, work: () => Promise<T>): Promise<T> {
    this.now = momentOf(this.day, hour);
    return atTime(new Date(this.now), work);
  }

  newPlate = () => `Z${this.next()}`;

  addVehicle(more: Partial<WorldVehicle> = {}): WorldVehicle {
    const vehicle = {
      plate: this.newPlate(),
      vin: this.chance(0.3) ? `SH${this.next()}` : vin(this.next()),
      region: this.pick(['SOF', 'PDV', 'VAR'])!,
      groups: 'е',
      isStopped: false,
      isMarkedDeregistered: false,
      isDeregisteredAtMvr: false,
      isCareless: this.chance(0.7),
      policies: [],
      ...more,
    };
    this.vehicles.push(vehicle);
    return vehicle;
  }

  /** The vehicle that a row names, by its present plate. */
  named(row: { plate?: string; vin?: string }): WorldVehicle {
    const vehicle = this.vehicles.find((one) => one.plate === row.plate && one.vin === row.vin);
    if (!vehicle) throw new Error(`No vehicle is ${row.plate} ${row.vin}.`);
    return vehicle;
  }
}

export const namesOf = (vehicles: { plate?: string; vin?: string }[]) =>
  vehicles.map((one) => `${one.plate} ${one.vin}`).sort();

/** Reads CSV that has no semicolon inside a cell, and puts the year first in its dates. */
export function readCsv(bytes: Buffer): Record<string, string>[] {
  const [header, ...lines] = String(bytes)
    .trim()
    .replaceAll(/(\d\d)\.(\d\d)\.(\d{4})/g, '$3-$2-$1')
    .split('\r\n')
    .map((line) => line.split(';'));
  return lines.map((cells) => Object.fromEntries(header!.map((name, index) => [name, cells[index]!])));
}

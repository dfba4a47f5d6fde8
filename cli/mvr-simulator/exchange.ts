import { buffer } from 'node:stream/consumers';
import { type Day, dayOf } from '@/domain/time';
import { type DropFolder, exchangeFolders } from '@/formats/drop-folder';
import { openTable } from '@/formats/table/open-table';
import { writeTable } from '@/formats/table/write-table';
import { now } from '@/services/clock';
import { config } from '@/services/config';
import { ownerRows } from '@/services/demo/owner-rows';
import type { Fleet } from './fleet';

type Row = Record<string, string | null>;

const FUND_FILE = /^(owner-request|deregistration|restoration)-(\d+)\.csv$/;
const REPLY = [
  'region',
  'plate',
  'vin',
  'owner_name',
  'settlement_code',
  'province',
  'municipality',
  'settlement',
  'address',
];
const FEED = ['plate', 'vin', 'kind', 'region'];

async function chassisNumbersIn(content: Buffer): Promise<Set<unknown>> {
  async function* stream(): AsyncIterable<Uint8Array> {
    yield content;
  }
  const columns = [{ name: 'vin', type: 'identifier' as const, required: true, labels: [] }];
  const table = await openTable({ size: content.length, stream }, columns, { limits: config() });
  const numbers = new Set();
  for await (const { records } of table.records()) for (const { values } of records) numbers.add(values.vin);
  return numbers;
}

function feedRow({ plate, vin, kind, region }: Fleet[number]): Row {
  return { plate, vin, kind: kind ?? 'car', region };
}

/** MVR's side of the exchange folder (art. 23(5)). */
export class SimulatedExchange {
  private readonly toMvr: DropFolder;
  private readonly fromMvr: DropFolder;
  private fedOn?: Day;

  constructor(
    root: string,
    private readonly fleet: Fleet,
  ) {
    ({ toMvr: this.toMvr, fromMvr: this.fromMvr } = exchangeFolders(root));
  }

  /** Sends the day's vehicle feed if it has not yet, and acts on the Fund's files in the order of their numbers. */
  async work(): Promise<void> {
    const today = dayOf(now());
    if (this.fedOn !== today) await this.send(`vehicles-day-${today}.csv`, FEED, this.fleet.map(feedRow));
    this.fedOn = today;

    const files = (await this.toMvr.names()).flatMap((name) => {
      const [, kind, number] = FUND_FILE.exec(name) ?? [];
      return kind && number ? [{ name, kind, number }] : [];
    });
    for (const { name, kind, number } of files.sort((a, b) => Number(a.number) - Number(b.number))) {
      const content = await this.toMvr.read(name);
      if (!content) return;
      const named = await chassisNumbersIn(content);
      await this.answer(
        kind,
        number,
        this.fleet.filter(({ vin }) => named.has(vin)),
      );
      await this.toMvr.remove(name);
    }
  }

  private async answer(kind: string, number: string, vehicles: Fleet): Promise<void> {
    if (kind === 'owner-request') {
      const onTheRoad = vehicles.filter(({ stoppedOn, deregisteredOn }) => !stoppedOn && !deregisteredOn);
      return this.send(`owners-${number}.csv`, REPLY, onTheRoad.flatMap(ownerRows));
    }
    const rows = vehicles.map((one) => ({
      ...feedRow(one),
      deregistered_uninsured: String(kind === 'deregistration'),
    }));
    if (rows.length > 0)
      await this.send(`vehicles-notice-${number}.csv`, [...FEED, 'deregistered_uninsured'], rows);
    await this.fromMvr.put(`received-${number}.txt`, Buffer.alloc(0));
  }

  private async send(fileName: string, names: string[], rows: Row[]): Promise<void> {
    const columns = names.map((name) => ({ name, type: 'text' as const }));
    const lines = rows.map((row) => names.map((name) => row[name] ?? null));
    await this.fromMvr.put(fileName, await buffer(writeTable('csv', columns, [lines])));
  }
}

import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { afterAll, afterEach, beforeAll } from 'vitest';
import { parseFleet } from '@/cli/mvr-simulator/fleet';
import { behaviourSchema, type Simulator, startSimulator } from '@/cli/mvr-simulator/server';
import type { modes } from '@/cli/mvr-simulator/services';
import { database, transaction } from '@/db/connection';
import { insurers } from '@/db/schema/insurers';
import { mvrLink } from '@/db/schema/mvr';
import { vehicles } from '@/db/schema/vehicles';
import type { Caller } from '@/domain/permissions';
import { defaultSettings } from '@/domain/settings';
import { atTime, now } from '@/services/clock';
import { demoFleet, type DemoVehicle } from '@/services/demo/fleet';
import { inventEik } from '@/services/demo/invent';
import { beginChange } from '@/services/history/begin-change';
import { noteFailure } from '@/services/mvr/link';
import { operator } from '@/services/use-case';
import { mustLoad } from './insurance';

/**
 * Call right after `withDatabase()`: the real client then reaches a simulator that knows `demoFleet`.
 * After each test it answers normally again, and any outage is over.
 */
export function withMvr() {
  const fleet = parseFleet(demoFleet);
  let simulator: Simulator;

  const mvr = {
    /** Sees each question before it is answered. */
    onQuestion: undefined as ((question: unknown) => unknown) | undefined,

    /** Adds a vehicle, or replaces the one with its plate. */
    know(vehicle: object): void {
      fleet.push(...parseFleet([vehicle]));
    },

    /** Adds items, good or bad, to the log of offences. */
    async report(...items: unknown[]): Promise<void> {
      await fetch(`${simulator.url}/offence-log`, { method: 'POST', body: JSON.stringify(items) });
    },

    async behave(mode: (typeof modes)[number]): Promise<void> {
      await fetch(`${simulator.url}/behaviour`, { method: 'PUT', body: JSON.stringify({ mode }) });
    },

    /** MVR refuses, and has done so for long enough that lookups use the Fund's own register. */
    async startOutage(): Promise<void> {
      await mvr.behave('refusing');
      const end = now().getTime();
      for (let hours = defaultSettings.mvrOutageHours; hours >= 0; hours--) {
        await atTime(new Date(end - hours * 3_600_000), () => noteFailure('refused'));
      }
    },
  };

  beforeAll(async () => {
    const behaviour = behaviourSchema.parse({});
    simulator = await startSimulator({
      port: 0,
      fleet,
      behaviour,
      onQuestion: (asked) => mvr.onQuestion?.(asked),
    });
    process.env.MVR_URL = simulator.url;
  });
  afterEach(async () => {
    mvr.onQuestion = undefined;
    await mvr.behave('normal');
    await database().delete(mvrLink);
  });
  afterAll(() => simulator.close());
  return mvr;
}

/** An insurer's own system, or an intermediary's, as its API key presents it. */
export function systemOf(insurerId: string | null, { isIntermediary = false } = {}): Caller {
  const actor = {
    kind: 'client',
    role: 'insurer',
    id: randomUUID(),
    name: 'System',
    insurerId,
    isIntermediary,
  } as const;
  return { actor, door: 'api', address: '192.0.2.1' };
}

/** Loads an insurer whose liability licence began in 2020, and gives its id. */
export async function licensedInsurer(code: string, until = ''): Promise<string> {
  const header = 'country,identification_code,name,insurer_code,mtpl_from,mtpl_to';
  await mustLoad(
    'insurers',
    `${header}\nBG,${inventEik(Number(code))},Пример ${code},${code},2020-01-01,${until}`,
  );
  return (await database().select().from(insurers).where(eq(insurers.insurerCode, code)))[0]!.id;
}

/** Puts a vehicle with a full chassis number in the Fund's own register. */
export async function registerVehicle(vehicle: DemoVehicle & { endedOn?: string }): Promise<void> {
  await transaction(async (tx) => {
    await beginChange({ ...operator('command'), tx, event: 'import-file', now: now() });
    const endReason = vehicle.endedOn && 'Scrapped';
    await tx.insert(vehicles).values({ ...vehicle, kind: vehicle.kind!, vehicleKey: vehicle.vin, endReason });
  });
}

import { setTimeout as sleep } from 'node:timers/promises';
import { cycle } from '@/services/demo/invent';
import { type Call, clientOf, expectStatus, percentile, runLoad } from './load';
import { withSql } from './loading';
import { type Bench, compare, type Result, runCommand, type Site } from './measure';
import { fullSize, population } from './population';
import { startPortal } from './portal';
import { addInsurer, classCall, coverCall } from './traffic';
import { writeVehiclesFile } from './vehicles-file';

const CONNECTIONS = 16;
const ROUNDS = 3;
const ROUND_SECONDS = 5;

type Pair = Parameters<typeof classCall>[0];

/** Endless, and of owners and plates from all over the register, so that no cache holds them all. */
async function insuredPairs(site: Site, vehicles: number): Promise<() => Pair> {
  const percent = Math.min(100, (100 * 200_000) / vehicles);
  const [first, ...others] = await withSql(
    site,
    (sql) => sql<Pair[]>`
      select party.id_type as "idType", party.identifier as id, o.plate
      from policy_objects o tablesample system (${percent}) join policy_parties party on party.object_id = o.id
      join vehicles v on (v.vehicle_key, v.plate) = (o.vehicle_key, o.plate)
      where o.cover @> tstzrange(now(), now() + interval '1 day') and party.role = 'owner' and v."group" is null
      order by random()`,
  );
  if (!first) throw new Error('The population has no insured vehicle.');
  const pairs = [first, ...others] as const;
  let turn = 0;
  return () => cycle(pairs, turn++);
}

async function withClient<T>(
  site: Site,
  work: (send: (call: Call, status?: number) => Promise<string>) => Promise<T>,
): Promise<T> {
  const portal = await startPortal(site);
  const client = clientOf(portal.url);
  try {
    return await work(async (call, status = 200) => expectStatus(await client.send(call), status).text);
  } finally {
    client.close();
    await portal.stop();
  }
}

function expectInsured(answer: string): void {
  if (!answer.startsWith('{"insured":true'))
    throw new Error(`An insured vehicle was answered with ${answer}`);
}

/** The works take turns, after a round that warms them up. Each has its mean rate, and the baseline its best. */
export async function benchRequests(bench: Bench): Promise<Result[]> {
  const site = await population(bench, fullSize(bench));
  const [nextPair, insurer] = [await insuredPairs(site, fullSize(bench)), await addInsurer(site)];
  return withClient(site, async (send) => {
    const steps = {
      empty: () => send({ path: '/livez' }),
      cover: async () => expectInsured(await send(coverCall({ plate: nextPair().plate }))),
      class: () => send(classCall(nextPair())),
      issue: () => send(insurer.nextPolicy(), 201),
    };
    const rates: Record<string, number[]> = {};
    for (let round = 0; round <= ROUNDS; round++)
      for (const [name, step] of Object.entries(steps)) {
        const { perSecond } = await runLoad({ connections: CONNECTIONS, seconds: ROUND_SECONDS }, step);
        if (round > 0) (rates[name] ??= []).push(perSecond);
      }
    const figures = (name: keyof typeof steps): Parameters<typeof compare>[1] => ({
      value: (rates[name] ?? []).reduce((sum, rate) => sum + rate) / ROUNDS,
      baseline: Math.max(...(rates.empty ?? [])),
      unit: '/s',
    });
    return [
      compare('public cover check', figures('cover'), { atLeast: 0.4, aim: 0.7 }),
      compare('bonus-malus lookup', figures('class'), { atLeast: 0.4, aim: 0.7 }),
      compare('issuing a policy', figures('issue'), { atLeast: 0.2, aim: 0.4 }),
    ];
  });
}

/** Drivers check their cover, four at a time with a pause, before and then all through MVR's snapshot of the country. */
export async function benchDuringImport(bench: Bench): Promise<Result[]> {
  const site = await population(bench, fullSize(bench));
  const nextPair = await insuredPairs(site, fullSize(bench));
  const file = await writeVehiclesFile(bench, fullSize(bench));
  return withClient(site, async (send) => {
    async function p95(seconds: number, signal?: AbortSignal): Promise<number> {
      const times: number[] = [];
      await runLoad({ connections: 4, seconds, signal }, async () => {
        const start = performance.now();
        expectInsured(await send(coverCall({ plate: nextPair().plate })));
        times.push(performance.now() - start);
        await sleep(Math.random() * 40);
      });
      return percentile(times, 0.95);
    }
    await runLoad({ connections: CONNECTIONS, seconds: ROUND_SECONDS }, () =>
      send(coverCall({ plate: nextPair().plate })),
    );
    const idle = await p95(20);
    const done = new AbortController();
    const importing = runCommand(site, ['import', 'vehicles', file]).finally(() => done.abort());
    const [busy, { seconds }] = await Promise.all([p95(3600, done.signal), importing]);
    const work = `p95 of the cover check during an import of ${seconds.toFixed(0)} s`;
    return [compare(work, { value: busy, baseline: idle, unit: 'ms' }, { atMost: 3, aim: 1.5 })];
  });
}

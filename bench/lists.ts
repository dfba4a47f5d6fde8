import { randomInt, randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { type ListCase, listCases, type Sample, SOURCES } from './list-cases';
import { clientOf, percentile } from './load';
import { withSql } from './loading';
import { type Bench, compare, type Result, type Site } from './measure';
import { fullSize, population } from './population';
import { startPortal } from './portal';
import { admitViewers } from './viewers';

const TARGET = { atMost: 2, aim: 1.2 };
const SAMPLES = 1000;
const WARM_UP = 3;

/** A round goes on until it has both so many requests of each size and so much time behind it. */
const ROUND = { requests: 20, ms: 900 };

/** The 95th percentile of few requests is one slow request, so a doubtful case gets further rounds. None is discarded. */
const MOST_ROUNDS = 3;

interface Served {
  /** In milliseconds. */
  time(listCase: ListCase): Promise<number>;
  stop(): Promise<unknown>;
}

/** Ids are random but for the journal's, so the first row from a random id on is a row from any depth. */
function drawSamples(site: Site, source: ListCase['source']): Promise<Sample[]> {
  return withSql(site, async (sql) => {
    const [{ last } = { last: 0 }] = await sql<
      { last: number }[]
    >`select max(id)::int as last from journal_entries`;
    const ids = Array.from({ length: SAMPLES }, () => (source === 'entry' ? randomInt(last) : randomUUID()));
    const rows = await sql.unsafe<{ sample: Sample }[]>(`
      select to_json(drawn) as sample from unnest('{${ids.join()}}'::${source === 'entry' ? 'bigint' : 'uuid'}[]) as start,
        lateral (select * from (${SOURCES[source]}) source where id >= start order by id limit 1) drawn`);
    if (rows.length === 0) throw new Error(`The population has no ${source}.`);
    return rows.map(({ sample }) => sample);
  });
}

/** The ids under which the build serves its server actions, by their names. */
async function readActions(): Promise<Map<string, string>> {
  const file = path.join(import.meta.dirname, '../.next/server/server-reference-manifest.json');
  const { node } = JSON.parse(await readFile(file, 'utf8')) as {
    node: Record<string, { exportedName: string }>;
  };
  return new Map(Object.entries(node).map(([id, { exportedName }]) => [exportedName, id]));
}

async function serve(site: Site): Promise<Served> {
  const portal = await startPortal(site, {}, ['serve', '--no-worker']);
  const [client, viewers, actions] = [clientOf(portal.url), await admitViewers(site), await readActions()];
  const samples = new Map<string, Sample[]>();
  let drawn = 0;

  async function time({ name, as, source, request }: ListCase): Promise<number> {
    const rows = samples.get(source) ?? (await drawSamples(site, source));
    samples.set(source, rows);
    const { path: address, action, body } = request(rows[drawn++ % rows.length] ?? {});
    const asAction = action && {
      'next-action': actions.get(action) ?? '',
      'content-type': 'text/plain',
      origin: portal.url,
    };
    const answer = await client.send({
      path: address,
      body: action ? [body] : body,
      headers: { ...viewers[as], ...asAction },
    });
    // A page that fails after its first bytes, and an action that is refused, still answer 200.
    const hasFailed = action ? !answer.text.includes('{"ok":true') : /data-dgst="[^"]/.test(answer.text);
    if (answer.status !== 200 || hasFailed)
      throw new Error(`${name} failed with ${answer.status}: ${answer.text.slice(0, 500)}`);
    return answer.ms;
  }
  return { time, stop: () => (client.close(), portal.stop()) };
}

/** The two sizes take turns, so that whatever else the machine does falls on both. */
async function measure(listCase: ListCase, large: Served, small: Served): Promise<Result> {
  const [values, baselines]: [number[], number[]] = [[], []];
  for (let turn = 0; turn < WARM_UP; turn++) await Promise.all([large.time(listCase), small.time(listCase)]);
  for (let round = 1; ; round++) {
    const end = performance.now() + ROUND.ms;
    for (let turn = 0; turn < ROUND.requests || performance.now() < end; turn++) {
      values.push(await large.time(listCase));
      baselines.push(await small.time(listCase));
    }
    const [value, baseline] = [percentile(values, 0.95), percentile(baselines, 0.95)];
    const result = compare(listCase.name, { value, baseline, unit: 'ms' }, TARGET);
    const isPlain = result.ratio < 1.5 || percentile(values, 0.5) > TARGET.atMost * baseline;
    if (isPlain || round === MOST_ROUNDS) return result;
  }
}

/**
 * The p95 of each list, search and lookup through the production server, against the same at 1% of the size.
 * The quick size is held against 10%, since 1% of it would not fill a page. `LISTS` picks cases by a pattern.
 */
export async function benchLists(bench: Bench): Promise<Result[]> {
  const size = fullSize(bench);
  const sites = [await population(bench, size), await population(bench, size / (bench.national ? 100 : 10))];
  const served: Served[] = [];
  try {
    for (const site of sites) served.push(await serve(site));
    const results = [];
    for (const listCase of listCases.filter(({ name }) => new RegExp(process.env.LISTS ?? '').test(name))) {
      console.error(listCase.name);
      results.push(await measure(listCase, ...(served as [Served, Served])));
    }
    return results;
  } finally {
    await Promise.all(served.map((one) => one.stop()));
  }
}

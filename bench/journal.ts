import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { pipeline } from 'node:stream/promises';
import { withSql } from './loading';
import { type Bench, judge, type Result, runCommand, seconds, type Site } from './measure';

const COPY = 'copy (table journal_entries) to stdout';
const ROUNDS = 3;

const REPEATED = `at, event, outcome, refusal, door, role, actor_id, insurer_id, records, given,
  actor_name, address, purpose, condition, answer, persons, salt, commitment`;

const isInstalled = (program: string): boolean => !spawnSync(program, ['--version']).error;

/** The entries of a small population, each repeated, so that they have a real journal's shapes and partitions. */
async function fill(site: Site, count: number): Promise<void> {
  await runCommand(site, ['generate', '--vehicles', String(count / 100)]);
  await withSql(site, (sql) =>
    sql.unsafe(`
      insert into journal_entries (${REPEATED})
      select ${REPEATED} from (select * from journal_entries order by at) generated, generate_series(1, 100)
      limit ${count} - (select count(*) from journal_entries)`),
  );
}

/** Through `psql` where there is one, since the driver is slower and would flatter the ratio. */
async function copyToChecksum(site: Site, withPsql: boolean): Promise<void> {
  const checksum = isInstalled('sha256sum') ? 'sha256sum' : 'shasum -a 256';
  const script = withPsql ? `set -o pipefail; psql -X "$URL" -c '${COPY}' | ${checksum}` : checksum;
  const child = spawn('bash', ['-c', script], {
    env: { ...process.env, URL: site.url },
    stdio: ['pipe', 'ignore', 'inherit'],
  });
  const closed = once(child, 'close');
  if (!withPsql) await withSql(site, async (sql) => pipeline(await sql.unsafe(COPY).readable(), child.stdin));
  if ((await closed)[0] !== 0) throw new Error(`${script} failed.`);
}

async function timeVerify(site: Site, count: number): ReturnType<typeof runCommand> {
  const run = await runCommand(site, ['journal', 'verify', '--json']);
  const { intact, checked } = JSON.parse(run.output) as { intact: boolean; checked: number };
  if (!intact || checked < count) throw new Error(run.output);
  return run;
}

/** The real command against the bare reading and hashing. They take turns, and the round with the median ratio counts. */
export async function benchJournal(bench: Bench, count: number): Promise<Result[]> {
  await fill(bench, count);
  const sealing = await runCommand(bench, ['job', 'run', 'seal-journal']);
  console.log(`Sealing ${count.toLocaleString('en')} entries: ${sealing.seconds.toFixed(1)} s`);
  await withSql(bench, async (sql) => {
    await sql`vacuum analyze`;
    await sql`checkpoint`;
  });

  const withPsql = isInstalled('psql');
  const work = `verifying ${count.toLocaleString('en')} journal entries${withPsql ? '' : ' (baseline without psql)'}`;
  const results: Result[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    const baseline = await seconds(() => copyToChecksum(bench, withPsql));
    results.push(judge(work, await timeVerify(bench, count), baseline, 6, 3));
  }
  return results.sort((a, b) => a.ratio - b.ratio).slice(1, 2);
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from '@/bench/measure';
import { addInsurer } from '@/bench/traffic';
import { openEmbeddedDatabase } from '@/db/embedded';
import { startCommand } from '@/e2e/harness/processes';
import { exhaustPool } from './exhaust-pool';
import { freezeDatabase } from './freeze-database';
import { hangMvr } from './hang-mvr';
import { killDatabase } from './kill-database';
import { killImport } from './kill-import';
import { killSealing } from './kill-sealing';
import { killServer } from './kill-server';
import { type Outcome, perform, type Setting } from './perform';
import type { Drill } from './stage';

const drills: Record<string, Drill> = {
  'kill-server': killServer,
  'kill-database': killDatabase,
  'freeze-database': freezeDatabase,
  'kill-import': killImport,
  'kill-sealing': killSealing,
  'hang-mvr': hangMvr,
  'exhaust-pool': exhaustPool,
};

/** Leaves the database stopped. It keeps its address when a server starts it again. */
async function install(folder: string): Promise<Omit<Setting, 'mvrUrl'>> {
  const database = await openEmbeddedDatabase(folder);
  try {
    const site = { folder, url: database.url };
    await runCommand(site, ['build']);
    return { site, insurer: await addInsurer(site) };
  } finally {
    await database.release();
  }
}

function rowOf({ counts, isIntact, misses }: Outcome): object {
  return {
    'policies acked/stored': `${counts.policies}/${counts.policiesStored}`,
    'lookups answered/journalled': `${counts.lookups}/${counts.lookupsJournalled}`,
    lost: counts.lost,
    doubled: counts.doubled,
    replayed: counts.replayed,
    refused: counts.refused,
    unanswered: counts.unanswered,
    'pause s': counts.pauseSeconds,
    journal: isIntact ? 'intact' : 'broken',
    verdict: misses.length > 0 ? 'missed' : 'passed',
  };
}

const chosen = process.argv.slice(2);
const unknown = chosen.find((name) => !Object.hasOwn(drills, name));
if (unknown) {
  console.error(`There is no drill ${unknown}. Choose from: ${Object.keys(drills).join(', ')}.`);
  process.exit(2);
}

const folder = await mkdtemp(join(tmpdir(), 'guarantee-fund-drill-'));
const mvr = startCommand(['mvr-simulator', '--port', '0', '--json'], { DATA_DIR: folder });
try {
  const { url: mvrUrl } = JSON.parse(await mvr.printed(/\n/)) as { url: string };
  const setting = { ...(await install(folder)), mvrUrl };
  const rows: Record<string, object> = {};
  for (const [name, drill] of Object.entries(drills)) {
    if (chosen.length > 0 && !chosen.includes(name)) continue;
    const outcome = await perform(drill, setting);
    console.log([`${name}: ${outcome.seen}`, ...outcome.misses].join('\n  MISSED: '));
    if (outcome.misses.length > 0) process.exitCode = 1;
    rows[name] = rowOf(outcome);
  }
  console.table(rows);
} finally {
  await mvr.stop();
  await rm(folder, { recursive: true, force: true });
}

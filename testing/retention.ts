import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { runJob } from '@/services/jobs/run-job';
import { approveReport } from '@/services/retention/approve-report';
import { readRetention } from '@/services/retention/read-retention';
import { exchangeRoot } from '@/services/uninsured/exchange-files';
import { operator } from '@/services/use-case';
import { person } from './callers';
import { at } from './policies';

/** The database erases nothing ahead of its own clock, so these tests live in the past. */
export const TODAY = '2024-06-03';

const registrar = person('registrar');

export async function latestRun() {
  const { runs } = await readRetention(registrar, {});
  return runs.find(({ state }) => state !== 'done') ?? runs[0]!;
}

let minute = 0;

/** Each call is a minute later than the last, so that runs have an order. */
export async function runJobOn(day = TODAY) {
  const time = new Date(++minute * 60_000).toISOString().slice(11, 16);
  await at(`${day}T${time}`, () => runJob(operator('command'), { name: 'retention' }));
  return latestRun();
}

export async function approve(day = TODAY) {
  const run = await runJobOn(day);
  if (run.state === 'waiting') await at(day, () => approveReport(registrar, { id: run.id }));
  return run;
}

/** The whole road: report, approval, erasure. */
export async function retain(day = TODAY) {
  return (await approve(day)).state === 'empty' ? latestRun() : runJobOn(day);
}

/** A file that has lain in the exchange folder since `day`. */
export function leaveInExchange(name: string, content: string | Buffer, day: string) {
  const file = path.join(exchangeRoot(), name);
  mkdirSync(path.dirname(file), { recursive: true });
  writeFileSync(file, content);
  utimesSync(file, new Date(day), new Date(day));
}

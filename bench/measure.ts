import { randomUUID } from 'node:crypto';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { EXECUTABLE } from '@/cli/paths';
import { outputOf, start } from '@/e2e/harness/processes';

/** An installation: its data folder and its database. */
export interface Site {
  folder: string;
  url: string;
}

/** A migrated, empty site of a benchmark's own. */
export interface Bench extends Site {
  /** The quick size otherwise. */
  national: boolean;
  /** Another site on the same server. Under `--keep` it is as the last run left it. */
  lasting(name: string): Promise<Site>;
}

export interface Result {
  work: string;
  measured: string;
  baseline: string;
  ratio: number;
  must: string;
  aim?: number;
  'peak MiB'?: number;
  verdict: 'met' | 'missed';
}

export type Target = ({ atMost: number } | { atLeast: number }) & { aim?: number };

const MEMORY_LIMIT_MIB = 512;

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const began = performance.now();
  await work();
  return (performance.now() - began) / 1000;
}

/** Runs the real command in a process of its own. Its start-up is part of the time. */
export async function runCommand(
  { folder, url }: Site,
  args: string[],
): Promise<{ seconds: number; peakMib: number; output: string }> {
  const report = path.join(folder, `peak-memory-${randomUUID()}`);
  const onExit = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)));`;
  const node = ['--import', `data:text/javascript,${encodeURIComponent(onExit)}`, EXECUTABLE, ...args];
  let output = '';
  const took = await seconds(async () => {
    output = await outputOf(start(process.execPath, node, { DATA_DIR: folder, DATABASE_URL: url }));
  });
  return { seconds: took, peakMib: Number(await readFile(report, 'utf8')) / 1024, output };
}

/** Holds a figure against its baseline, both in one unit. */
export function compare(
  work: string,
  { value, baseline, unit }: { value: number; baseline: number; unit: string },
  target: Target,
): Result {
  const show = (figure: number): string => `${Number(figure.toPrecision(3))} ${unit}`;
  const ratio = value / baseline;
  const isMet = 'atMost' in target ? ratio <= target.atMost : ratio >= target.atLeast;
  return {
    work,
    measured: show(value),
    baseline: show(baseline),
    ratio: Math.round(ratio * 100) / 100,
    must: 'atMost' in target ? `≤ ${target.atMost}` : `≥ ${target.atLeast}`,
    ...(target.aim && { aim: target.aim }),
    verdict: isMet ? 'met' : 'missed',
  };
}

/** Holds a command's time against its baseline, and its memory against the limit. */
export function judge(
  work: string,
  { seconds: value, peakMib }: { seconds: number; peakMib: number },
  baseline: number,
  atMost: number,
  aim?: number,
): Result {
  const result = compare(work, { value, baseline, unit: 's' }, { atMost, aim });
  const verdict = peakMib < MEMORY_LIMIT_MIB ? result.verdict : 'missed';
  return { ...result, 'peak MiB': Math.round(peakMib), verdict };
}

import { execFile } from 'node:child_process';
import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { promisify } from 'node:util';

export interface Bench {
  folder: string;
  url: string;
}

export interface Result {
  work: string;
  seconds: number;
  'baseline seconds': number;
  ratio: number;
  'at most': number;
  'peak MiB': number;
  verdict: 'met' | 'missed';
}

const MEMORY_LIMIT_MIB = 512;

export async function seconds(work: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await work();
  return (performance.now() - start) / 1000;
}

/** Runs the real command in a process of its own. Its start-up is part of the time. */
export async function runCommand(
  { folder, url }: Bench,
  args: string[],
): Promise<{ seconds: number; peakMib: number; output: string }> {
  const report = path.join(folder, 'peak-memory');
  const onExit = `import { writeFileSync } from 'node:fs';
    process.on('exit', () => writeFileSync(${JSON.stringify(report)}, String(process.resourceUsage().maxRSS)));`;
  const command = path.join(import.meta.dirname, '../bin/guarantee-fund.js');
  let output = '';
  const took = await seconds(async () => {
    const node = ['--import', `data:text/javascript,${encodeURIComponent(onExit)}`, command, ...args];
    const env = { ...process.env, DATA_DIR: folder, DATABASE_URL: url };
    output = (await promisify(execFile)(process.execPath, node, { env })).stdout;
  });
  return { seconds: took, peakMib: Number(await readFile(report, 'utf8')) / 1024, output };
}

export function judge(
  work: string,
  measured: { seconds: number; peakMib: number },
  baseline: number,
  limit: number,
): Result {
  const round = (value: number): number => Math.round(value * 100) / 100;
  const ratio = measured.seconds / baseline;
  return {
    work,
    seconds: round(measured.seconds),
    'baseline seconds': round(baseline),
    ratio: round(ratio),
    'at most': limit,
    'peak MiB': Math.round(measured.peakMib),
    verdict: ratio <= limit && measured.peakMib < MEMORY_LIMIT_MIB ? 'met' : 'missed',
  };
}

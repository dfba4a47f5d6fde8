import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { layoutOf } from '@/db/embedded/layout';
import type { Stage } from './stage';
import { until } from './until';

export function childrenOf(pid: number | undefined, pattern = '.'): number[] {
  const { stdout, error } = spawnSync('pgrep', ['-P', String(pid), '-f', pattern], { encoding: 'utf8' });
  if (error) throw error;
  return stdout.split('\n').filter(Boolean).map(Number);
}

export function workerOf({ portal }: Stage): Promise<number> {
  return until('the server had a worker', () => childrenOf(portal.child.pid, ' worker$')[0]);
}

/** The postmaster first, and then its children. */
export function postgresOf({ site }: Stage): [number, ...number[]] {
  const pid = Number.parseInt(readFileSync(join(layoutOf(site.folder).cluster, 'postmaster.pid'), 'utf8'));
  return [pid, ...childrenOf(pid)];
}

export function signal(pids: number[], name: NodeJS.Signals): void {
  for (const pid of pids) {
    try {
      process.kill(pid, name);
    } catch (error) {
      // A backend may have ended by itself since it was listed.
      if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
    }
  }
}

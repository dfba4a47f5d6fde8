import { existsSync, readFileSync } from 'node:fs';

export const hasProcFolder = existsSync('/proc/self/cwd');

function readProc(pid: number, file: string): string {
  try {
    return readFileSync(`/proc/${pid}/${file}`, 'utf8');
  } catch {
    return '';
  }
}

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** Tells a live process from a later one that got the same id. A dead one has no identity. */
export function identityOf(pid: number): string | undefined {
  if (!hasProcFolder) return exists(pid) ? String(pid) : undefined;
  const stat = readProc(pid, 'stat');
  const [state, ...fields] = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
  const startTime = fields[18];
  return startTime === undefined || state === 'Z' ? undefined : `${pid}-${startTime}`;
}

/** Where the system does not show arguments, any live process counts. */
export function runsWithArgument(pid: number, argument: string): boolean {
  return hasProcFolder ? readProc(pid, 'cmdline').split('\0').includes(argument) : exists(pid);
}

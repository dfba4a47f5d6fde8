import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';

const GRACE_MS = 15_000;

/** Asks a child process to end, and kills one that will not. */
export async function stopChild(child: ChildProcess): Promise<void> {
  if (child.exitCode !== null || child.signalCode !== null) return;
  const deadline = setTimeout(() => child.kill('SIGKILL'), GRACE_MS);
  child.kill('SIGTERM');
  await once(child, 'exit');
  clearTimeout(deadline);
}

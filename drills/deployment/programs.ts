import { type ChildProcess, execFile, spawn, type SpawnOptions } from 'node:child_process';
import { once } from 'node:events';
import { openSync } from 'node:fs';
import { promisify } from 'node:util';

export const run = promisify(execFile);

export interface Daemon {
  child: ChildProcess;
  stop(): Promise<void>;
}

export function hasEnded({ exitCode, signalCode }: ChildProcess): boolean {
  return (exitCode ?? signalCode) !== null;
}

/** Starts a server as a child of the drill, with its output in `log`. */
export function startDaemon(
  [program = '', ...args]: string[],
  log: string,
  options: SpawnOptions = {},
): Daemon {
  const output = openSync(log, 'a');
  const child = spawn(program, args, { ...options, stdio: ['ignore', output, output] });
  const ended = once(child, 'exit');
  return {
    child,
    async stop() {
      child.kill();
      await ended;
    },
  };
}

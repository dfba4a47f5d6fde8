import { type ChildProcess, spawn } from 'node:child_process';
import { once } from 'node:events';
import { PACKAGE_ROOT } from '@/bin/sources';
import { EXECUTABLE } from '@/cli/paths';
import { configNames } from '@/domain/config';

export type Settings = Record<string, string>;

export interface Result {
  exitCode: number | null;
  stdout: string;
  stderr: string;
}

export interface Running {
  child: ChildProcess;
  /** Standard output, as soon as it matches. */
  printed(pattern: RegExp): Promise<string>;
  finished: Promise<Result>;
  stop(): Promise<Result>;
}

/** The developer's own settings must never point a test at real data. */
function cleanEnvironment(): NodeJS.ProcessEnv {
  return { ...process.env, ...Object.fromEntries(configNames.map((name) => [name, undefined])) };
}

/** `asTerminalJob` gives the program a process group, which is what Ctrl-C signals. */
export function start(program: string, args: string[], settings: Settings, asTerminalJob = false): Running {
  const env = { ...cleanEnvironment(), ...settings };
  const child = spawn(program, args, { cwd: PACKAGE_ROOT, env, detached: asTerminalJob });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text: string) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text: string) => (output.stderr += text));
  const finished = once(child, 'close').then(() => ({ exitCode: child.exitCode, ...output }));

  return {
    child,
    finished,
    async printed(pattern) {
      while (!pattern.test(output.stdout)) {
        const next = await Promise.race([once(child.stdout, 'data'), finished]);
        if (!Array.isArray(next)) throw new Error(`Ended without printing ${pattern}:\n${output.stderr}`);
      }
      return output.stdout;
    },
    stop() {
      child.kill('SIGTERM');
      return finished;
    },
  };
}

export function startCommand(args: string[], settings: Settings): Running {
  return start(process.execPath, [EXECUTABLE, ...args], settings);
}

/** What a command printed, once it has ended well. */
export async function outputOf(running: Running): Promise<string> {
  const { exitCode, stdout, stderr } = await running.finished;
  if (exitCode !== 0) throw new Error(`${running.child.spawnargs.join(' ')} failed:\n${stdout}${stderr}`);
  return stdout.trim();
}

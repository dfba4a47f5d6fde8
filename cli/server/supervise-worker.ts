import { type ChildProcess, fork } from 'node:child_process';
import { log } from '@/services/log';
import { EXECUTABLE } from '../paths';
import { stopChild } from './stop-child';

const RESTART_DELAY_MS = 2000;

/** Jobs get their own process, so a long import neither slows the screens nor takes them down with it. */
export function superviseWorker(): { stop(): Promise<void> } {
  let restart: NodeJS.Timeout | undefined;

  function start(): ChildProcess {
    // The channel carries nothing: its closing tells the worker that we are gone.
    return fork(EXECUTABLE, ['worker'], { stdio: ['ignore', 'ignore', 'inherit', 'ipc'] }).once(
      'exit',
      scheduleRestart,
    );
  }

  function scheduleRestart(exitCode: number | null, signal: string | null): void {
    restart = setTimeout(() => {
      log.warn({ exitCode, signal }, 'The worker ended and is being restarted');
      worker = start();
    }, RESTART_DELAY_MS);
  }

  let worker = start();
  return {
    stop() {
      clearTimeout(restart);
      return stopChild(worker.off('exit', scheduleRestart));
    },
  };
}

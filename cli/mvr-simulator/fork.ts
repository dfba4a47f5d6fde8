import { fork } from 'node:child_process';
import { EXECUTABLE } from '../paths';
import { stopChild } from '../server/stop-child';
import { onShutdown } from '../shutdown';

/** Starts the simulator on a free port, and gives its address. It ends when its channel to this process closes. */
export function forkSimulator(exchangeFolder: string): Promise<string> {
  const child = fork(EXECUTABLE, ['mvr-simulator', '--port', '0', '--exchange', exchangeFolder], {
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  onShutdown(() => stopChild(child));
  return new Promise((resolve, reject) => {
    child.once('message', (url) => resolve(url as string));
    child.once('exit', () => reject(new Error('The MVR simulator ended before it was ready.')));
  });
}

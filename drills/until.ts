import { setTimeout as sleep } from 'node:timers/promises';

const POLL_MS = 20;

/** Waits until `find` gives something, and fails the drill if it never does. */
export async function until<T>(
  what: string,
  find: () => T | undefined | false | Promise<T | undefined | false>,
  seconds = 60,
): Promise<T> {
  for (const end = performance.now() + seconds * 1000; performance.now() < end; await sleep(POLL_MS)) {
    const found = await find();
    if (found) return found;
  }
  throw new Error(`Waited ${seconds} s in vain until ${what}.`);
}

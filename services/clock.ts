import { perProcess } from '@/domain/per-process';

/** The clocks that stand in for the real one, in the order in which they were set. */
const clocks = perProcess<(() => Date)[]>('clocks', () => []);

/** The one source of the current time. Nothing else calls `new Date()` or SQL's `now()`, but for erasure's own check of a term. */
export function now(): Date {
  return clocks.at(-1)?.() ?? new Date();
}

/**
 * Runs work at another time, for tests and for the demo's past. The whole process sees that time,
 * or, while calls overlap, the time of the one that began last.
 */
export async function atTime<T>(time: Date | string, work: () => Promise<T>): Promise<T> {
  const clock = (): Date => new Date(time);
  clocks.push(clock);
  try {
    return await work();
  } finally {
    clocks.splice(clocks.indexOf(clock), 1);
  }
}

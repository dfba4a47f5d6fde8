const shared = globalThis as { guaranteeFundClock?: () => Date };

/** The one source of the current time. Nothing else calls `new Date()` or SQL's `now()`, but for erasure's own check of a term. */
export function now(): Date {
  return shared.guaranteeFundClock?.() ?? new Date();
}

/** Runs work at another time, for tests and for the demo's past. The whole process sees that time. */
export async function atTime<T>(time: Date | string, work: () => Promise<T>): Promise<T> {
  const previous = shared.guaranteeFundClock;
  shared.guaranteeFundClock = () => new Date(time);
  try {
    return await work();
  } finally {
    shared.guaranteeFundClock = previous;
  }
}

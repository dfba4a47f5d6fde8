import { waitLimitMs } from './connection';
import { outageOf } from './errors';

const MOST_AT_ONCE = 500;

interface Waiting<Item, Result> {
  item: Item;
  resolve(result: Result | PromiseLike<Result>): void;
  reject(error: unknown): void;
}

function waitedTooLong(): Error {
  return Object.assign(new Error('The batch before took too long.'), { code: 'QUEUE_TIMEOUT' });
}

/**
 * Lets callers share one statement and one commit. Those who arrive while a batch is under way form the next,
 * so a lone caller waits for nobody. `run` answers each item in order, or with nothing.
 */
export function together<Item, Result = void>(
  run: (items: Item[]) => Promise<(Result | Promise<Result>)[]>,
): (item: Item) => Promise<Result> {
  const queue: Waiting<Item, Result>[] = [];
  let isDraining = false;

  function refuseWaiting(error: unknown): void {
    for (const { reject } of queue.splice(0)) reject(error);
  }

  async function drain(): Promise<void> {
    while (queue.length > 0) {
      const batch = queue.splice(0, MOST_AT_ONCE);
      // Behind a batch that hangs, callers wait no longer than they would for a connection.
      const limit = waitLimitMs();
      const timer = limit ? setInterval(() => refuseWaiting(waitedTooLong()), limit) : undefined;
      try {
        const results = await run(batch.map(({ item }) => item));
        batch.forEach(({ resolve }, index) => resolve(results[index] as Result));
      } catch (error) {
        for (const { reject } of batch) reject(error);
        if (outageOf(error)) refuseWaiting(error);
      }
      clearInterval(timer);
    }
    isDraining = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      queue.push({ item, resolve, reject });
      if (isDraining) return;
      isDraining = true;
      setImmediate(() => void drain());
    });
}

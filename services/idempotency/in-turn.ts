import { perProcess } from '@/domain/per-process';

const turns = perProcess('turns', () => new Map<string, Promise<unknown>>());

/** Runs works of one name one after another. They wait in memory, and hold no connection of the pool. */
export async function inTurn<T>(name: string, work: () => Promise<T>): Promise<T> {
  const turn = (turns.get(name) ?? Promise.resolve()).then(work, work);
  turns.set(name, turn);
  try {
    return await turn;
  } finally {
    if (turns.get(name) === turn) turns.delete(name);
  }
}

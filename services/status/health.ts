import { setTimeout as sleep } from 'node:timers/promises';
import { connect, databaseUrl, reopenDatabase } from '@/db/connection';
import { codeOf } from '@/db/errors';
import { perProcess } from '@/domain/per-process';
import { log } from '../log';

const PROBE_EVERY_MS = 500;
const TICK_MS = 50;

/** For the probe's answer, and then as long again for the answer to its cancelling. */
const PATIENCE_SECONDS = 3;

interface Finding {
  state: 'up' | 'down' | 'silent';
  code?: string;
}

const lastProbe = perProcess('last-probe', () => ({ isUp: true }));

/** As of the last probe. It costs nothing, and so answers however busy the pool is. */
export function isDatabaseUp(): boolean {
  return lastProbe.isUp;
}

function findingOf(error: Error): Finding {
  const code = codeOf(error);
  if (codeOf(error.cause) === 'CANCEL_UNANSWERED') return { state: 'silent', code };
  // A server that is slow, or has no connection to spare, has still answered.
  return { state: ['QUERY_TIMEOUT', '53300'].includes(code) ? 'up' : 'down', code };
}

function record(isUp: boolean, code?: string): void {
  if (isUp && !isDatabaseUp()) log.info('The database is back');
  if (!isUp && isDatabaseUp()) log.error({ code }, 'The database cannot be reached');
  lastProbe.isUp = isUp;
}

/** Gives the result, and the longest time for which this process stood still while it waited. */
async function withStall<T>(work: Promise<T>): Promise<[result: T, stallMs: number]> {
  let [last, longest] = [performance.now(), 0];
  function tick(): void {
    longest = Math.max(longest, performance.now() - last);
    last = performance.now();
  }
  const ticking = setInterval(tick, TICK_MS);
  const result = await work.finally(() => clearInterval(ticking));
  tick();
  return [result, longest];
}

/**
 * Probes the database on a connection of its own. When its machine is lost, nothing closes the pool's connections,
 * and they would hang for many minutes. They are dropped, and the new ones find whichever host is now the primary.
 */
export function watchDatabase(waitMs?: number, patience = PATIENCE_SECONDS): { stop(): Promise<void> } {
  const timeouts = { connect_timeout: patience, query_timeout: patience, cancel_timeout: patience };
  const { $client: probe } = connect(databaseUrl(), 1, { ...timeouts, max_lifetime: null });
  const stopping = new AbortController();

  const ask = (): Promise<Finding> => probe`select 1`.then(() => ({ state: 'up' }), findingOf);

  async function find(): Promise<Finding> {
    const first = await ask();
    // One closed connection is no outage.
    return first.state === 'down' ? ask() : first;
  }

  async function watch(): Promise<void> {
    for (;;) {
      const [{ state, code }, stallMs] = await withStall(find());
      if (stopping.signal.aborted) return;
      // A wait that this process mostly stood still through, as while Next.js loads its pages, proves nothing.
      const isUnfair = state === 'down' && stallMs > (patience * 1000) / 2;
      if (!isUnfair) record(state === 'up', code);
      if (state === 'silent') await reopenDatabase(waitMs);
      await sleep(PROBE_EVERY_MS, undefined, { signal: stopping.signal }).catch(() => undefined);
    }
  }

  const watching = watch();
  return {
    async stop() {
      stopping.abort();
      await Promise.all([probe.end({ timeout: 0 }), watching]);
    },
  };
}

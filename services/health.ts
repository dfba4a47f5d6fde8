import { setTimeout as sleep } from 'node:timers/promises';
import { connect, databaseUrl, reopenDatabase } from '@/db/connection';
import { codeOf } from '@/db/errors';
import { log } from './log';

const PROBE_EVERY_MS = 500;

/** For the probe's answer, and then as long again for the answer to its cancelling. */
const PATIENCE_SECONDS = 3;

interface Finding {
  state: 'up' | 'down' | 'silent';
  code?: string;
}

// Next.js bundles its own copy of this module; a process still has one watch.
const shared = globalThis as { guaranteeFundDatabaseDown?: boolean };

/** As of the last probe. It costs nothing, and so answers however busy the pool is. */
export function isDatabaseUp(): boolean {
  return !shared.guaranteeFundDatabaseDown;
}

function findingOf(error: Error): Finding {
  const code = codeOf(error);
  if (codeOf(error.cause) === 'CANCEL_UNANSWERED') return { state: 'silent', code };
  // A server that is slow, or has no connection to spare, has still answered.
  return { state: ['QUERY_TIMEOUT', '53300'].includes(code) ? 'up' : 'down', code };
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

  async function watch(): Promise<void> {
    for (;;) {
      const first = await ask();
      // One closed connection is no outage.
      const { state, code } = first.state === 'down' ? await ask() : first;
      if (stopping.signal.aborted) return;
      const isUp = state === 'up';
      if (isUp && !isDatabaseUp()) log.info('The database is back');
      if (!isUp && isDatabaseUp()) log.error({ code }, 'The database cannot be reached');
      shared.guaranteeFundDatabaseDown = !isUp;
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

import postgres from 'postgres';
import { type Client, clientOf } from '@/bench/load';
import { runCommand, type Site } from '@/bench/measure';
import { type Portal, startPortal } from '@/bench/portal';
import { freePort } from '@/db/embedded/free-port';
import { type Counts, missesOf, startLedger } from './ledger';
import { logMisses } from './logs';
import { queueSealing, whenSealed } from './sealing';
import type { Drill, Stage } from './stage';

/** The load poses as a proxy that forwards this address, so that the logs can be searched for it. */
const VISITOR = '203.0.113.77';

/** Words of the name and the street in every policy of the load. */
const NAMES = ['Шофьоров', 'Примерна'];

export type Setting = Pick<Stage, 'site' | 'insurer' | 'mvrUrl'>;

export interface Outcome {
  counts: Counts;
  isIntact: boolean;
  seen: string;
  misses: string[];
}

function forwarding({ send, close }: Client): Client {
  return {
    close,
    send: (call) => send({ ...call, headers: { ...call.headers, 'x-forwarded-for': VISITOR } }),
  };
}

function verifies(site: Site): Promise<boolean> {
  return runCommand(site, ['journal', 'verify']).then(
    () => true,
    () => false,
  );
}

/** Starts the portal and its load, lets the drill cause its fault, and takes stock once service has returned. */
export async function perform(drill: Drill, { site, insurer, mvrUrl }: Setting): Promise<Outcome> {
  const PORT = String(await freePort());
  // With no DATABASE_URL, it is the server that starts the database, and that must keep it running.
  const settings = {
    PORT,
    DATABASE_URL: '',
    MVR_URL: mvrUrl,
    TRUSTED_PROXIES: '127.0.0.1',
    ...drill.settings,
  };
  const portals: Portal[] = [];
  async function start(): Promise<Portal> {
    const started = await startPortal(site, settings);
    portals.push(started);
    return started;
  }

  const portal = await start();
  const client = forwarding(clientOf(portal.url));
  const ledger = startLedger(client, insurer);
  const sql = postgres(site.url, { max: 3, backoff: 0.1, onnotice: () => undefined });
  const restart = async (): Promise<void> => void (stage.portal = await start());
  const stage: Stage = { site, insurer, mvrUrl, portal, restart, client, ledger, sql };

  const misses: string[] = [];
  const miss = (error: Error): string => (misses.push(error.message), 'Not completed.');
  async function play(): Promise<string> {
    await ledger.progress(100);
    const seen = await drill.run(stage);
    await ledger.progress(100);
    return seen;
  }

  try {
    const seen = await play().catch(miss);
    await ledger.stop();
    await queueSealing(stage)
      .then(() => whenSealed(stage))
      .catch(miss);
    const [counts, isIntact] = [await ledger.count(site.url), await verifies(site)];
    if (!isIntact) misses.push('The journal does not verify');

    const logs = await Promise.all(portals.map(async (each) => (await each.stop()).stderr));
    misses.push(
      ...missesOf(counts),
      ...logMisses(logs.join(''), [...ledger.personalValues, VISITOR, ...NAMES]),
    );
    return { counts, isIntact, seen, misses };
  } finally {
    client.close();
    await Promise.all([sql.end({ timeout: 0 }), ...portals.map((each) => each.stop())]);
  }
}

import { setTimeout as sleep } from 'node:timers/promises';
import { withSql } from '@/bench/loading';
import { type Ledger, missesOf, startLedger } from '../ledger';
import { signal } from '../processes';
import { queueSealing, whenSealed } from '../sealing';
import { until } from '../until';
import type { DatabaseServer } from './database-server';
import { hasEnded } from './programs';
import { type Stage, VISITOR } from './stage';

const WAITING = "from pg_stat_activity where wait_event = 'SyncRep'";

/** Time for answers that were already on their way. */
const SETTLE_MS = 2000;

async function policiesOn(server: DatabaseServer): Promise<number> {
  return Number(await server.ask('select count(*) from policies'));
}

/**
 * On loopback a standby is never far behind, so that a plain kill would lose little even if commits did not wait.
 * Here the primary goes on for a while with its standby cut off, and someone cancels the commits that hang.
 */
async function killCutOff({ deployment, checks }: Stage, ledger: Ledger): Promise<void> {
  const [primary, standby] = deployment.databases;
  const acknowledged = async (): Promise<number> => (await ledger.count(deployment.site.url)).policies;
  const receiver = Number(await standby.ask('select pid from pg_stat_wal_receiver'));
  signal([receiver], 'SIGSTOP');
  await until('commits waited for the standby', () => primary.ask(`select 1 ${WAITING} limit 1`));
  await sleep(SETTLE_MS);

  const before = await acknowledged();
  let cancelled = 0;
  await until('a hundred waits were cancelled', async () => {
    cancelled += Number(await primary.ask(`select count(pg_cancel_backend(pid)) ${WAITING}`));
    return cancelled >= 100;
  });
  checks.equal('Policies acknowledged while waits were cancelled', (await acknowledged()) - before, 0);
  const onPrimary = await policiesOn(primary);

  await primary.kill();
  // What was sent to it and not yet read goes with it. The standby then restarts by itself.
  signal([receiver], 'SIGKILL');
  await sleep(SETTLE_MS);
  await standby.waitUntilReady();
  checks.within('Policies that only the killed primary had', onPrimary - (await policiesOn(standby)), 1);
  await standby.runScript('promote.sql');
}

async function rejoin(standby: DatabaseServer, primary: DatabaseServer): Promise<string> {
  await standby.follow(primary);
  await primary.runScript('require-standby.sql');
  return until('the standby was synchronous', () =>
    primary.ask("select sync_state from pg_stat_replication where sync_state = 'sync'"),
  );
}

/** Two failovers under load: from a primary that is killed, and back from one that falls silent. */
export async function checkFailover(stage: Stage): Promise<void> {
  const { deployment, proxy, client, insurer, checks } = stage;
  const [first, second] = deployment.databases;
  const ledger = startLedger(client, insurer);
  try {
    await ledger.progress(200);
    await killCutOff(stage, ledger);
    await ledger.progress(200);

    checks.equal('The old primary, rebuilt as the standby', await rejoin(first, second), 'sync');
    await ledger.progress(100);
    second.freeze();
    await first.runScript('promote.sql');
    await ledger.progress(200);
    await second.kill();
  } finally {
    await ledger.stop();
  }

  const counts = await ledger.count(deployment.site.url);
  checks.equal('Policies stored, of those acknowledged', counts.policiesStored, counts.policies);
  checks.equal('Lookups journalled, of those answered', counts.lookupsJournalled, counts.lookups);
  checks.equal('Doubled', counts.doubled, 0);
  checks.equal('Other faults that the load saw', missesOf(counts).join('; '), '');
  console.error(
    `${counts.refused} calls were told to ask again, and policies paused for at most ${counts.pauseSeconds} s.`,
  );

  await queueSealing(deployment);
  await withSql(deployment.site, (sql) => whenSealed({ sql }));
  checks.equal(
    'The journal verifies',
    (await deployment.command(['journal', 'verify']).finished).exitCode,
    0,
  );
  checks.equal(
    'Processes that never restarted',
    deployment.services.filter(({ child }) => !hasEnded(child)).length,
    3,
  );

  const issued = proxy.accessLog().filter(({ status }) => status === '201');
  checks.equal(
    'Instances that issued the last 100 policies',
    new Set(issued.slice(-100).map(({ instance }) => instance)).size,
    2,
  );
  const logs = (await Promise.all(deployment.services.map((service) => service.stop())))
    .map(({ stderr }) => stderr)
    .join('');
  const logged = new Set(logs.match(/\b[\da-f]{32}\b/g));
  checks.equal(
    'Of nginx’s request ids, those in the portal’s log',
    issued.filter(({ requestId }) => logged.has(requestId)).length,
    issued.length,
  );
  const everyLog = logs + deployment.logsOfServers();
  const personal = [...ledger.personalValues, VISITOR, 'clerk@example.test'];
  checks.equal('Personal values in any log', personal.filter((value) => everyLog.includes(value)).length, 0);
}

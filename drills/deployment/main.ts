import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { addInsurer } from '@/bench/traffic';
import { PACKAGE_ROOT } from '@/bin/sources';
import { startCommand } from '@/e2e/harness/processes';
import { checkCertificates, checkRateLimit } from './check-doors';
import { checkFailover } from './check-failover';
import { checkScreens } from './check-screens';
import { Checks } from './checks';
import { Deployment } from './deployment';
import { run } from './programs';
import { outputOf } from './units';

const checks = new Checks();

async function checkUnits(): Promise<void> {
  const folder = join(PACKAGE_ROOT, 'deploy/systemd');
  const units = readdirSync(folder).filter((name) => /\.(service|timer)$/.test(name));
  const { stderr } = await run('systemd-analyze', ['verify', ...units.map((name) => join(folder, name))]);
  checks.equal(
    'Complaints of systemd-analyze verify',
    stderr.match(/.*guarantee-fund.*/g)?.join('; ') ?? '',
    '',
  );
}

async function checkRole(deployment: Deployment): Promise<void> {
  const early = await deployment.command(['worker', '--json']).finished;
  checks.equal(
    'The worker, before migrate',
    /"code":"([\w-]+)"/.exec(early.stdout)?.[1],
    'database-not-granted',
  );
  await Promise.all([deployment.runUnit('migrate'), deployment.runUnit('migrate')]);
  const [primary] = deployment.databases;
  checks.equal(
    'Times migrated, by two at once',
    Number(await primary.ask("select count(*) from changes where event = 'migrate'")),
    1,
  );
}

await checkUnits();
await outputOf(startCommand(['build'], {}));
await Deployment.with(async (deployment) => {
  await checkRole(deployment);
  const { insurer: identity } = deployment.certificates;
  const insurer = await addInsurer(deployment.site, ['--certificate', identity.fingerprint]);
  const proxy = await deployment.serve([21, 22]);
  const stage = { deployment, proxy, insurer, client: deployment.client('insurers', identity), checks };

  await checkCertificates(stage);
  await checkRateLimit(stage);
  await checkScreens(stage);
  await checkFailover(stage);
}).finally(() => checks.print());

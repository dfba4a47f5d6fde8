import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { addInsurer } from '@/bench/traffic';
import { PACKAGE_ROOT } from '@/bin/sources';
import { outputOf, startCommand } from '@/e2e/harness/processes';
import { Checks } from '../checks';
import { checkCertificates, checkRateLimit } from './check-doors';
import { checkFailover } from './check-failover';
import { checkMigration, checkRole } from './check-roles';
import { checkScreens } from './check-screens';
import { Deployment } from './deployment';
import { run } from './programs';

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

await checkUnits();
await outputOf(startCommand(['build'], {}));
await Deployment.with(async (deployment) => {
  await checkMigration(deployment, checks);
  const { insurer: identity } = deployment.certificates;
  const insurer = await addInsurer(deployment.site, ['--certificate', identity.fingerprint]);
  const proxy = await deployment.serve([21, 22]);
  const stage = { deployment, proxy, insurer, client: deployment.client('insurers', identity), checks };

  await checkCertificates(stage);
  await checkRateLimit(stage);
  await checkScreens(stage);
  await checkRole(stage);
  await checkFailover(stage);
}).finally(() => checks.print());

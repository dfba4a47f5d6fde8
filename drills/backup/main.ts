import { withSql } from '@/bench/loading';
import { addInsurer } from '@/bench/traffic';
import { writeVehiclesFile } from '@/bench/vehicles-file';
import { only } from '@/db/connection';
import { outputOf, startCommand } from '@/e2e/harness/processes';
import { Checks } from '../checks';
import { enrol, signIn, withPage } from '../clerk';
import { missesOf, startLedger } from '../ledger';
import { type Installation, onEmbedded, onServers } from './installations';

const VEHICLES = 20_000;

/** Tables that the load adds to, and so are restored with as many rows as at some moment of the backup. */
const GROWING = ['policies', 'policy_objects', 'stickers', 'changes', 'journal_checkpoints'] as const;

/** Tables that it leaves alone, and so are restored to the byte. */
const STILL = ['vehicles', 'record_versions', 'file_chunks', 'credentials'] as const;

type Census = Record<string, { rows: number; digest: string }>;

function censusOf({ site }: Installation): Promise<Census> {
  return withSql(site, async (sql) => {
    const census: Census = {};
    for (const table of [...GROWING, ...STILL])
      census[table] = only(
        await sql<Census[string][]>`
        select count(*)::int as rows, left(md5(string_agg(md5(t::text), '' order by md5(t::text))), 8) as digest from ${sql(table)} t`,
      );
    return census;
  });
}

async function drill(original: Installation, checks: Checks): Promise<void> {
  const { site, client, command } = original;
  const insurer = await addInsurer(site, original.keyOptions);
  for (const week of ['first', 'next'] as const)
    await command(['import', 'vehicles', await writeVehiclesFile(site, VEHICLES, week)]);
  const invitation = await command(['user', 'add', 'clerk@example.test', '--role', 'registrar', '--json']);
  const account = await withPage(original.url, (page) => enrol(page, invitation));

  const [earlier, during] = [startLedger(client, insurer, 2), startLedger(client, insurer, 2)];
  const seal = (): Promise<string> => command(['job', 'run', 'seal-journal']);
  async function backUpUnderLoad(): Promise<{ before: Census; backup: string }> {
    await earlier.progress(200).finally(earlier.stop);
    await seal();
    const before = await censusOf(original);
    const [backup] = await Promise.all([original.backUp(), seal().then(seal)]);
    await during.progress();
    return { before, backup };
  }
  const { before, backup } = await backUpUnderLoad().finally(during.stop);
  const after = await censusOf(original);
  checks.equal('Faults that the load saw', missesOf(await during.count(site.url)).join('; '), '');

  await original.restoredElsewhere(backup, async (copy) => {
    const restored = await censusOf(copy);
    for (const table of GROWING)
      checks.within(
        `Rows of ${table}`,
        restored[table]?.rows ?? 0,
        before[table]?.rows ?? 1,
        after[table]?.rows,
      );
    const described = (census: Census, table: string): string =>
      `${census[table]?.rows}, ${census[table]?.digest}`;
    for (const table of STILL)
      checks.equal(`Rows and digest of ${table}`, described(restored, table), described(before, table));

    const [kept, partly] = [await earlier.count(copy.site.url), await during.count(copy.site.url)];
    checks.equal('Policies, of those acknowledged before the backup', kept.policiesStored, kept.policies);
    checks.equal('Lookups, of those answered before the backup', kept.lookupsJournalled, kept.lookups);
    checks.equal('Doubled', kept.doubled + partly.doubled, 0);

    checks.equal('The API key issues a policy', (await copy.client.send(insurer.nextPolicy())).status, 201);
    const isSignedIn = await withPage(copy.url, (page) => signIn(page, account)).then(() => true, String);
    checks.equal('Sign-in, with the encrypted second factor', isSignedIn, true);
    const verdict = await copy.command(['journal', 'verify']).then((text) => text.split('\n')[0], String);
    checks.equal('journal verify', verdict, 'The journal is intact.');
  });
}

await outputOf(startCommand(['build'], {}));
for (const [name, install] of Object.entries({
  'PostgreSQL 15': onServers,
  'The embedded database': onEmbedded,
})) {
  const checks = new Checks();
  await install((installation) => drill(installation, checks)).finally(() => {
    console.log(`${name}:`);
    checks.print();
  });
}

import { type Answer, type Client, clientOf } from '@/bench/load';
import { coverCall } from '@/bench/traffic';
import { readConfig } from '@/domain/config';
import { type Stage, VISITOR } from './stage';

function outcomeOf({ status, text }: Answer): string {
  return [status, /"code":"([\w-]+)"/.exec(text)?.[1] ?? []].flat().join(' ');
}

/** Who gets in through nginx, with which key and which certificate. */
export async function checkCertificates({ deployment, insurer, client, checks }: Stage): Promise<void> {
  const { certificates, files } = deployment;
  const issue = async (through: Client, more = {}): Promise<string> => {
    const call = insurer.nextPolicy();
    return outcomeOf(await through.send({ ...call, headers: { ...call.headers, ...more } }));
  };
  const asHeader = { 'x-forwarded-certificate': encodeURIComponent(String(certificates.insurer.cert)) };
  const [rival, browser] = [deployment.client('insurers', certificates.rival), deployment.client('browsers')];
  const pastProxy = clientOf(`http://127.0.0.21:${files.ports.portal}`);

  checks.equal('Key with its own certificate', await issue(client), '201');
  const refused = {
    'Key alone': await issue(deployment.client('insurers')),
    'Key with a self-signed certificate': await issue(deployment.client('insurers', certificates.stranger)),
    'Key with another insurer’s certificate': await issue(rival),
    'The same, and its own in the header': await issue(rival, asHeader),
    'Key and header on the browsers’ port': await issue(browser, asHeader),
    'Key and header straight to an instance': await issue(pastProxy, asHeader).finally(pastProxy.close),
  };
  for (const [what, seen] of Object.entries(refused))
    checks.equal(what, seen, '401 client-certificate-required');
  checks.equal('Certificate alone', await issue(client, { authorization: '' }), '401 unauthenticated');
  checks.equal('/metrics through nginx', (await browser.send({ path: '/metrics' })).status, 404);
}

/** Asks each instance about one unknown vehicle, fewer times than one instance alone would allow. */
export async function checkRateLimit({ deployment, proxy, checks }: Stage): Promise<void> {
  const limit = readConfig({}).LIMIT_MISSES_PER_HOUR;
  const guess = {
    ...coverCall({ vin: 'ZZR00000000000001' }),
    headers: { 'x-forwarded-for': '198.51.100.7' },
  };
  const statuses: number[] = [];
  for (const instance of [21, 22] as const) {
    await proxy.sendAllTo(instance);
    const visitor = deployment.client('browsers', {}, VISITOR);
    for (let count = 1; count < limit; count++) statuses.push((await visitor.send(guess)).status);
  }
  await proxy.sendAllTo();
  const countOf = (wanted: number): number => statuses.filter((status) => status === wanted).length;
  checks.equal(`Guesses answered, of ${limit - 1} to each instance`, countOf(200), limit);
  checks.equal('Guesses refused with 429', countOf(429), statuses.length - limit);
  const addresses = await deployment.databases[0].ask(
    "select distinct address from journal_entries where event = 'check-cover'",
  );
  checks.equal('Their address in the journal, whatever they claim', addresses, VISITOR);
}

import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { demoTrackingCodes } from '@/services/demo/injured';
import { demoCoverChecks } from '@/services/demo/vehicles';
import { pagesOf } from '@/testing/pdf';
import { until } from '../until';
import type { Portal } from './portals';

const WORKER_PATIENCE_SECONDS = 120;

async function ask(url: string | URL, init?: RequestInit): Promise<Response> {
  const response = await fetch(url, init);
  assert.equal(response.status, 200, String(url));
  return response;
}

const textOf = async (url: string | URL, init?: RequestInit): Promise<string> =>
  (await ask(url, init)).text();

const allOf = (pattern: RegExp, text: string): string[] => [
  ...new Set([...text.matchAll(pattern)].map(([, found = '']) => found)),
];

async function pageWithItsFiles({ url }: Portal): Promise<string> {
  const html = await textOf(`${url}/cover`);
  const scripts = allOf(/<script src="([^"]+)"/g, html).map((path) => new URL(path, url));
  const fonts: URL[] = [];
  for (const path of allOf(/href="([^"]+\.css)"/g, html)) {
    const sheet = new URL(path, url);
    fonts.push(...allOf(/url\("?([^)"]+\.woff2)/g, await textOf(sheet)).map((font) => new URL(font, sheet)));
  }
  assert(scripts.length > 0 && fonts.length > 0, 'The page names no script or no font.');
  for (const file of [...scripts, ...fonts]) assert((await textOf(file)).length > 0, file.href);
  return `a page with ${scripts.length} scripts and ${fonts.length} font files`;
}

async function jobByTheWorker({ url, data_dir: dataDir }: Portal): Promise<string> {
  const headers = { Authorization: `Bearer ${readFileSync(join(dataDir, 'keys', 'metrics.key'), 'utf8')}` };
  const finishedJob = async (): Promise<string | undefined> =>
    allOf(
      /job_success_timestamp_seconds\{name="(.+)"\} [1-9]/g,
      await textOf(`${url}/metrics`, { headers }),
    )[0];
  return `the worker ran ${await until('the worker finished a job', finishedJob, WORKER_PATIENCE_SECONDS)}`;
}

async function basics(portal: Portal): Promise<string[]> {
  await ask(`${portal.url}/healthz`);
  return ['healthz', await pageWithItsFiles(portal), await jobByTheWorker(portal)];
}

async function isInsured({ url }: Portal): Promise<boolean> {
  const body = JSON.stringify({ plate: demoCoverChecks[0].number });
  const answer = await ask(`${url}/api/v1/public/cover`, { method: 'POST', body });
  return ((await answer.json()) as { insured: boolean }).insured;
}

async function signIn({ url, accounts }: Portal): Promise<string> {
  const { email = '', password = '' } = accounts?.find(({ role }) => role === 'admin') ?? {};
  const cookiesOf = ({ headers }: Response): Record<string, string> => ({
    cookie: headers
      .getSetCookie()
      .map((cookie) => cookie.split(';')[0])
      .join('; '),
  });
  const csrf = await ask(`${url}/api/auth/csrf`);
  const body = new URLSearchParams({ ...((await csrf.json()) as object), email, password, json: 'true' });
  const session = await ask(`${url}/api/auth/callback/credentials`, {
    method: 'POST',
    body,
    headers: cookiesOf(csrf),
  });
  const page = await textOf(`${url}/admin/status`, { headers: cookiesOf(session), redirect: 'manual' });
  assert(page.includes(email), 'The status page does not name the admin.');
  return 'sign-in';
}

async function letter({ url }: Portal): Promise<string> {
  const body = new URLSearchParams({ trackingCode: demoTrackingCodes.answered });
  const pdf = await ask(`${url}/injured/status/letter`, { method: 'POST', body });
  // The letter is in English, and names the insurer and the owner in Bulgarian.
  assert.match(
    (await pagesOf(Buffer.from(await pdf.arrayBuffer()))).join(' '),
    /Guarantee Fund.*Примерна защита.*Елена Примерова/s,
  );
  return 'a PDF in Cyrillic';
}

/** Each gives the names of the checks that passed, and throws at the first that does not. */
export async function checkServe(portal: Portal): Promise<string[]> {
  await ask(portal.first_admin_link ?? assert.fail('No link to create the first admin was printed.'));
  assert.equal(await isInsured(portal), false);
  return [...(await basics(portal)), 'the first admin’s link', 'an API call'];
}

export async function checkDemo(portal: Portal): Promise<string[]> {
  assert.equal(await isInsured(portal), true);
  return [...(await basics(portal)), 'an API call', await signIn(portal), await letter(portal)];
}

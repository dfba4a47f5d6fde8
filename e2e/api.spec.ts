import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { get } from 'node:http';
import { expect, test } from '@playwright/test';
import { apiClient, newKey } from './api';
import { demo, runCommand } from './harness/demo';
import { start } from './harness/processes';
import { expectAccessible, openAs } from './pages';

test('the calls of the guide work as they are written', async () => {
  const guide = readFileSync(new URL('../docs/api.md', import.meta.url), 'utf8');
  const script = [...guide.matchAll(/```sh\n(.*?)```/gs)].map(([, block]) => block).join('');
  const settings = { API: `${demo().url}/api/v1`, DATA_DIR: demo().dataDir };
  const { exitCode, stdout, stderr } = await start('bash', ['-ec', script], settings).finished;
  expect(exitCode, stderr).toBe(0);

  const answers = stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  const policy = { id: answers[0].id, number: expect.stringMatching(/^BG\/91\//) };
  expect(answers).toMatchObject([
    policy,
    policy,
    { insured: true },
    { ...policy, terminatedAt: expect.any(String) },
    { insured: false },
    { status: 422, errors: [{ field: 'plate' }, { field: 'certificateNumber' }, { field: 'endUser' }] },
    { status: 3, reserve: '0.00', paid: '1420.00' },
  ]);
});

test('the demo’s registers answer as the document says', async ({ request }) => {
  const api = apiClient(request, await newKey('--role', 'kfn', '--scope', 'read'));
  for (const name of ['insurers', 'representatives', 'carriers', 'exempt-vehicles', 'settlements'])
    expect((await api.get(`/api/v1/public/${name}`)).body.items).not.toEqual([]);

  const { paths } = await (await request.get('/api/v1/openapi.json')).json();
  const kinds: string[] = paths['/api/v1/registers/{kind}'].get.parameters[0].schema.enum;
  expect(kinds).toContain('policies');
  for (const kind of kinds)
    expect((await api.get(`/api/v1/registers/${kind}`, { 'X-Purpose': 'Inspection' })).status).toBe(200);
  expect((await api.post('/api/v1/uploads?kind=licensing', 'a')).body.code).toBe('out-of-scope');
});

test('a visitor finds the reference from the home page', async ({ browser }) => {
  const page = await openAs(browser);
  await page.goto('/');
  await page.getByRole('main').getByRole('link', { name: 'API reference' }).click();
  const issue = page.locator('#issue-policy');
  await issue.getByText('Request body').click();
  await expect(issue.getByText('instalments', { exact: true }).first()).toBeVisible();
  await page.getByText('Show the codes').click();
  await expect(page.getByRole('cell', { name: 'idempotency-key-reused' })).toBeVisible();
  await expectAccessible(page);
});

test('the admin certifies a system and rotates its key', async ({ browser, request }) => {
  const added = await runCommand(
    'client',
    'add',
    'Sales desk',
    '--role',
    'insurer',
    '--insurer',
    '93',
    '--json',
  );
  const statusWith = async (key: string) => (await apiClient(request, key).get('/api/v1/messages')).status;
  const page = await openAs(browser, 'admin');
  await page.goto('/admin/clients?q=Sales');
  const [row, dialog] = [page.getByRole('row', { name: /Sales desk/ }), page.getByRole('dialog')];
  await expect(row).toContainText('Not certified');

  await page.getByRole('button', { name: 'Record a certification' }).click();
  await dialog.getByRole('combobox').selectOption('93');
  await dialog.getByLabel('System and version').fill('Polis 4');
  await dialog.getByLabel('Certified on').fill('03.02.2025');
  await dialog.getByLabel('Protocol or decision').fill('P-17');
  await dialog.getByRole('button', { name: 'Record a certification' }).click();
  await expect(row).toContainText('Certified');

  await row.getByRole('button', { name: 'Rotate' }).click();
  await dialog.getByLabel('The old key works for').fill('0');
  await dialog.getByRole('button', { name: 'Rotate' }).click();
  const shown = await page.getByRole('dialog').getByText(/^gfk_/).innerText();
  expect([await statusWith(JSON.parse(added.stdout).key), await statusWith(shown)]).toEqual([401, 200]);
});

test('a mistyped address gets a problem, and not a page', async ({ request }) => {
  const response = await request.post('/api/v1/polices', { data: {} });
  expect([response.status(), (await response.json()).code]).toEqual([404, 'no-such-operation']);
});

test('a client that offers HTTP/2 by an upgrade is answered in HTTP/1.1', async () => {
  const headers = { connection: 'Upgrade', upgrade: 'h2c' };
  const [response] = await once(get(`${demo().url}/api/v1/public/insurers`, { headers }), 'response');
  expect(response.resume().statusCode).toBe(200);
});

test('a shortcut answers as the way through Next.js does, but for compression', async ({ request }) => {
  const calls: [path: string, body: string, headers?: Record<string, string>][] = [
    ['public/cover', '{"plate":"CB0001XX"}'],
    ['public/cover', '{', { 'accept-language': 'bg' }],
    ['public/bonus-malus', '{}', { authorization: 'Bearer gfk_unknown' }],
    ['policies', '{}'],
  ];
  for (const [path, body, headers] of calls) {
    async function answerAt(url: string) {
      const response = await request.post(url, { data: Buffer.from(body), headers });
      const sent = Object.entries(response.headers())
        .filter(
          ([name]) => !/^(date|x-request-id|vary|content-(length|encoding)|transfer-encoding)$/.test(name),
        )
        .map(([name, value]) => [name, value.replace(/nonce-[^']+/g, '')]);
      return [response.status(), Object.fromEntries(sent), await response.text()];
    }
    // An address with a query takes no shortcut.
    expect(await answerAt(`/api/v1/${path}`)).toEqual(await answerAt(`/api/v1/${path}?long=way`));
  }
});

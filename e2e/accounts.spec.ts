import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, type Page, test } from '@playwright/test';
import { TOTP } from 'otpauth';
import { freePort } from '@/db/embedded/free-port';
import { runCommand } from './harness/demo';
import { startCommand } from './harness/processes';
import { signIn, submitSignIn } from './sign-in';

const PASSWORD = 'violet kettle marching north';
const OVERLOADED = { status: 503, json: { code: 'overloaded', params: { retryAfter: 5 } } };
const API = '/api/v1/public/carriers';

async function confirm(page: Page, name: string) {
  await page.getByRole('dialog').getByRole('button', { name }).click();
}

async function takeSecret(page: Page) {
  const secret = await page.getByRole('dialog').getByRole('code').innerText();
  await confirm(page, 'Затвори');
  return secret;
}

async function enrol(page: Page) {
  const app = new TOTP({ secret: await page.getByRole('code').innerText() });
  await page.getByLabel('Име и фамилия').fill('Мария Примерова');
  await page.getByLabel('Нова парола').fill(PASSWORD);
  await page.getByLabel('Повторете паролата').fill(PASSWORD);
  await page.getByLabel('Еднократен код').fill(app.generate());
  await page.getByRole('button', { name: 'Активирай профила' }).click();
  await expect(page.getByRole('code')).toHaveText(/^(\w{4}(-\w{4}){5}\s*){10}$/);
  return { app, recoveryCodes: (await page.getByRole('code').innerText()).split('\n') };
}

test('an invited person enrols, signs in, and is out on the request after being disabled', async ({
  page,
  browser,
}) => {
  const email = 'maria@example.test';
  await signIn(page, 'admin');
  await page.goto('/admin/users');
  await page.getByRole('button', { name: 'Покани' }).click();
  await page.getByRole('dialog').getByLabel('Електронна поща').fill(email);
  await page.getByRole('dialog').getByLabel('Роля').selectOption('kfn');
  await confirm(page, 'Покани');
  const link = await takeSecret(page);

  const maria = await browser.newPage();
  await maria.goto(link);
  const { app } = await enrol(maria);
  await maria.reload();
  await expect(maria.getByText('Връзката е непълна, използвана или изтекла')).toBeVisible();

  await submitSignIn(maria, email, PASSWORD);
  await expect(maria.getByText('Адресът, паролата или кодът не са верни')).toBeVisible();
  await submitSignIn(maria, email, PASSWORD, app.generate({ timestamp: Date.now() + 30_000 }));
  await maria.getByRole('link', { name: email }).click();
  await expect(maria.getByText('Тази сесия')).toBeVisible();

  await page.reload();
  const row = page.getByRole('row', { name: email });
  await row.getByRole('button', { name: 'Смени ролята' }).click();
  await page.getByRole('dialog').getByLabel('Роля').selectOption('auditor');
  await confirm(page, 'Смени ролята');
  await expect(row).toContainText('Одитор');
  await maria.reload();
  await expect(maria.getByRole('banner')).toContainText('Одитор');

  await row.getByRole('button', { name: 'Спри' }).click();
  await confirm(page, 'Спри');
  await expect(row).toContainText('Спрян');
  await maria.reload();
  await expect(maria).toHaveURL('/sign-in');

  await row.getByRole('button', { name: 'Възстанови' }).click();
  await confirm(page, 'Възстанови');
  await row.getByRole('button', { name: 'Нова покана' }).click();
  await confirm(page, 'Нова покана');
  await maria.goto(await takeSecret(page));
  await expect(maria.getByLabel('Име и фамилия')).toHaveValue('Мария Примерова');
  await maria.close();
});

test('a copy of the cookie is worthless after signing out', async ({ page, context }) => {
  await signIn(page, 'bureau');
  const cookies = await context.cookies();
  await page.route('/api/auth/signout', (route) => route.fulfill(OVERLOADED), { times: 1 });
  await page.getByRole('button', { name: 'Изход' }).click();
  await expect(page.getByText('Изходът не успя')).toBeVisible();
  await page.getByRole('button', { name: 'Изход' }).click();
  await expect(page).toHaveURL('/sign-in');
  await context.addCookies(cookies);
  await page.goto('/account');
  await expect(page).toHaveURL('/sign-in');
});

test('sign-in says when the portal is overloaded, and when the browser keeps no cookie', async ({ page }) => {
  await page.route('/api/auth/csrf', (route) => route.fulfill(OVERLOADED), { times: 1 });
  await submitSignIn(page, 'nobody@example.test', PASSWORD);
  await expect(page.getByText('Порталът е претоварен')).toBeVisible();
  await page.route('/api/auth/csrf', (route) => route.fulfill({ json: { csrfToken: 'without-its-cookie' } }));
  await page.locator('main button[type=submit]').click();
  await expect(page.getByText('Разрешете бисквитките')).toBeVisible();
});

test('what the portal does not use of next-auth and Next.js is closed', async ({ request }) => {
  const answers = await Promise.all([
    request.post('/api/auth/_log', { form: { level: 'error', code: 'any words' } }),
    request.post('/api/auth/signout', {
      data: Buffer.from('{'),
      headers: { 'content-type': 'application/json' },
    }),
    request.get('/api/auth/session'),
    request.get('/_next/image?url=%2Ficon.svg&w=64&q=75'),
  ]);
  expect(answers.map((answer) => answer.status())).toEqual([404, 404, 404, 404]);
});

test('a key works until the admin revokes it', async ({ page, request }) => {
  await signIn(page, 'admin');
  await page.goto('/admin/clients');
  await page.getByRole('button', { name: 'Издай ключ' }).click();
  await page.getByLabel('Наименование').fill('Примерна система');
  await page.getByLabel('Роля').selectOption('insurer');
  await page.getByLabel('Код на застраховател').selectOption('91');
  await confirm(page, 'Издай ключ');
  const headers = { Authorization: `Bearer ${await takeSecret(page)}` };
  expect((await request.get(API, { headers })).status()).toBe(200);

  const row = page.getByRole('row', { name: 'Примерна система' });
  await row.getByRole('button', { name: 'Отнеми' }).click();
  await confirm(page, 'Отнеми');
  await expect(row).toContainText('Отнет');
  expect((await request.get(API, { headers })).status()).toBe(401);
});

test('the commands end with a working link and a working key', async ({ page, request }) => {
  async function lastLine(command: string) {
    const { stdout } = await runCommand(...command.split(' '));
    return stdout.trim().split('\n').at(-1)!;
  }
  await page.goto(await lastLine('user add ivan@example.test --role insurer --insurer 91'));
  await expect(page.getByText('ivan@example.test')).toBeVisible();

  const key = await lastLine('client add Broker --role insurer --insurer 91 --intermediary');
  expect(key).toMatch(/^gfk_/);
  expect((await request.get(API, { headers: { Authorization: `Bearer ${key}` } })).status()).toBe(200);
});

test('on an empty portal the first admin enrols, uses a recovery code, and renews their secrets', async ({
  browser,
}) => {
  const settings = {
    DATA_DIR: mkdtempSync(join(tmpdir(), 'guarantee-fund-admin-')),
    PORT: String(await freePort()),
  };
  const server = startCommand(['serve'], settings);
  const page = await browser.newPage({ baseURL: `http://127.0.0.1:${settings.PORT}` });
  try {
    await page.goto(/http\S+#\S+/.exec(await server.printed(/Ctrl-C/))![0]);
    await page.getByLabel('Електронна поща').fill('first@example.test');
    const { recoveryCodes } = await enrol(page);
    await submitSignIn(page, 'first@example.test', PASSWORD, recoveryCodes[0]);
    await page.getByRole('link', { name: 'first@example.test' }).click();
    await expect(page.getByText('Остават 9')).toBeVisible();

    await page.getByRole('button', { name: 'Нови резервни кодове' }).click();
    await page.getByLabel('Сегашна парола').fill(PASSWORD);
    await page.getByLabel('Еднократен код').fill(recoveryCodes[1]!);
    await confirm(page, 'Нови резервни кодове');
    await takeSecret(page);
    await expect(page.getByText('Остават 10')).toBeVisible();

    await page.getByRole('button', { name: 'Смени паролата' }).click();
    await page.getByLabel('Сегашна парола').fill(PASSWORD);
    await page.getByLabel('Нова парола').fill('amber lantern drifting south');
    await page.getByLabel('Повторете паролата').fill('amber lantern drifting south');
    await confirm(page, 'Смени паролата');
    await expect(page.getByText('Паролата е сменена.')).toBeVisible();
  } finally {
    await page.close();
    await server.stop();
    rmSync(settings.DATA_DIR, { recursive: true, force: true });
  }
});

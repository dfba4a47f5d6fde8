import { readFileSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { demo, runCommand } from './harness/demo';
import { signIn } from './sign-in';

const EGN = '7501020018';

test.beforeEach(async ({ page, context, baseURL }) => {
  await signIn(page, 'auditor');
  await context.addCookies([{ name: 'language', value: 'en', url: baseURL }]);
});

test('the auditor finds a public search, sees what it gave, and exports it', async ({ page, request }) => {
  await signIn(page, 'registrar');
  await page.goto('/carriers/new');
  await page.locator('input[name=eik]').fill('175074752');
  await page.locator('input[name=name]').fill('Journal Example Lines');
  await page.locator('input[name=licenceNumber]').fill('JOURNAL-1');
  await page.locator('main button[type=submit]').click();
  await expect(page.getByRole('heading', { name: 'Journal Example Lines' })).toBeVisible();
  const { items } = await (await request.get('/api/v1/public/carriers?q=JOURNAL-1')).json();

  await signIn(page, 'auditor');
  await page.goto('/journal');
  await page.getByLabel('Role').selectOption('public');
  await page.getByLabel('Record', { exact: true }).fill(items[0].id);
  await page.getByRole('button', { name: 'Show' }).click();
  const newest = page.locator('tbody tr').first();
  await expect(newest).toContainText('Visitor');
  await expect(newest).toContainText('API');

  await newest.getByRole('link').click();
  await expect(page.getByRole('group', { name: 'Data given: carriers' })).toContainText(items[0].name);

  await page.goBack();
  await expect(page.getByLabel('Role')).toHaveValue('public');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'JSON' }).click();
  const entries: { role: string; given: string }[] = JSON.parse(
    readFileSync(await (await download).path(), 'utf8'),
  );
  expect(entries.at(-1)).toMatchObject({ event: 'list-carriers', door: 'api' });
  expect(entries.filter(({ role, given }) => role !== 'public' || !given.includes(items[0].id))).toEqual([]);
});

test('the person report shows the auditor’s own search, and no address holds the number', async ({
  page,
}) => {
  const addresses: string[] = [];
  page.on('request', (request) => addresses.push(request.url()));

  await page.goto('/journal');
  await page.getByLabel('Type of identifier').selectOption('egn');
  await page.getByLabel('Identifier', { exact: true }).fill(EGN);
  const searched = page.waitForResponse((response) => response.request().method() === 'POST');
  await page.getByRole('button', { name: 'Show' }).click();
  await searched;

  await page.goto('/journal/person');
  await page.getByRole('textbox', { name: 'Identifier' }).fill(EGN);
  await page.getByRole('button', { name: 'Show', exact: true }).click();
  await page.getByRole('row', { name: 'auditor@demo.example' }).getByRole('button').click();
  await page.getByRole('link', { name: 'Search the journal' }).first().click();
  await expect(page.getByRole('listitem').filter({ hasText: `EGN ${EGN}` })).toBeVisible();
  expect(addresses.filter((address) => address.includes(EGN))).toEqual([]);
});

test('the chain verifies from the screen and by command', async ({ page }) => {
  await page.goto('/journal/verification');
  await page.getByRole('button', { name: 'Verify the chain' }).click();
  await expect(page.getByText('The journal is intact')).toBeVisible();

  expect(await runCommand('job', 'run', 'seal-journal')).toMatchObject({ exitCode: 0 });
  const { exitCode, stdout } = await runCommand('journal', 'verify', '--json');
  expect(exitCode).toBe(0);
  expect(JSON.parse(stdout)).toMatchObject({ intact: true, fault: null });
});

test('a fault shows on the screen, and makes the command fail', async ({ page }) => {
  const file = join(demo().dataDir, 'journal-checkpoints.log');
  await runCommand('job', 'run', 'seal-journal');
  renameSync(file, `${file}.away`);
  try {
    await page.goto('/journal/verification');
    await page.getByRole('button', { name: 'Verify the chain' }).click();
    await expect(page.getByText('The checkpoint file is missing')).toBeVisible();
    const { exitCode, stdout } = await runCommand('journal', 'verify');
    expect(exitCode).toBe(1);
    expect(stdout).toContain('position 1 (checkpoint-file-missing)');
  } finally {
    renameSync(`${file}.away`, file);
  }
  await page.getByRole('button', { name: 'Verify the chain' }).click();
  await expect(page.getByText('The journal is intact')).toBeVisible();
});

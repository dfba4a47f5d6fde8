import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { inventEik } from '@/services/demo/invent';
import { mailWith, Pki } from '@/testing/pki';
import { runCommand } from './harness/demo';
import { expectAccessible, openAs, sendFiles } from './pages';

test('a sender maps columns by hand, takes the refused rows, and sends the rest', async ({ browser }) => {
  const page = await openAs(browser, 'transport');
  const file = `Номер в ТР;Фирма;Лиценз\n${inventEik(801)};Съпоставена ООД;M-1\n12345;Сгрешена ООД;M-2`;
  await sendFiles(page, 'carriers', { 'списък.csv': file });
  await expect(page.getByText('The file cannot be imported as it is')).toBeVisible();
  await expectAccessible(page);
  await page.getByLabel('Номер в ТР').selectOption('eik');
  await page.getByLabel('Add a column').selectOption('licence_kind');
  await page.getByRole('textbox', { name: 'Kind of licence' }).fill('такси');
  await page.getByRole('button', { name: 'Check again' }).click();
  await expect(page.getByRole('row', { name: 'Съпоставена' })).toContainText('Taxi registration');

  await page.getByRole('link', { name: 'Refused: 1' }).click();
  await expect(page.getByRole('row', { name: 'Съпоставена' })).toHaveCount(0);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'Refused rows (CSV)' }).click();
  const refused = readFileSync(await (await download).path(), 'utf8');
  expect(refused).toContain('Not a valid EIK');

  await page.getByRole('button', { name: 'Submit for approval' }).click();
  await expect(page.getByText('Some rows are refused')).toBeVisible();
  await page.getByLabel(/skip the refused ones/).check();
  await page.getByRole('button', { name: 'Submit for approval' }).click();
  await expect(page.getByText('Waiting for a registrar')).toBeVisible();

  await sendFiles(page, 'carriers', { 'поправени.csv': refused.replace('12345', inventEik(802)) });
  await expect(page.getByRole('row', { name: 'Сгрешена' })).toContainText('Added');
});

test('a change is reported from its record, and a refused one comes back into the form', async ({
  browser,
}) => {
  const page = await openAs(browser, 'insurer');
  const preview = page.getByRole('button', { name: 'Go to the preview' });
  await page.goto('/representatives?q=Примерна&country=AT');
  await page.getByRole('link', { name: 'Model Claims AT' }).click();
  await page.getByRole('heading', { name: 'Model Claims AT' }).waitFor();
  await page.getByRole('link', { name: 'Report a change' }).click();
  await expect(preview).toBeEnabled();
  await page.getByLabel('Phone').fill('+43 1 000 1234');
  await page.getByLabel('Insurer code').fill('92');
  await preview.click();

  await page.getByRole('link', { name: 'Correct it in the form' }).click();
  await expect(page.getByLabel('Phone')).toHaveValue('+43 1 000 1234');
  await page.getByLabel('Insurer code').fill('91');
  await preview.click();
  await expect(page.getByRole('row', { name: /Changed/ })).toContainText('+00 000 000 000 → +43 1 000 1234');
});

test('a long upload goes on when its tab is closed, and a file past the limits stops nothing', async ({
  browser,
  request,
}) => {
  const page = await openAs(browser, 'transport');
  const rows = Array.from(
    { length: 30_000 },
    (_, index) => `${inventEik(100_000 + index)},Фирма ${index},L-${index}`,
  );
  await sendFiles(page, 'carriers', { 'голям.csv': ['eik,name,licence_number', ...rows].join('\n') });
  await page.waitForURL(/uploads\/[\da-f-]{36}/);
  const [address, context] = [page.url(), page.context()];
  await page.close();
  const later = await context.newPage();
  await later.goto(address);
  await expect(later.getByRole('link', { name: 'Added: 30000' })).toBeVisible({ timeout: 60_000 });

  await sendFiles(later, 'carriers', {
    'кавичка.csv': `eik,name,licence_number\n1,"${'без край '.repeat(1_500_000)}`,
  });
  await expect(later.getByText('Unreadable', { exact: true })).toBeVisible();
  await expect(later.getByRole('main')).toContainText('32,000');
  expect((await request.get('/healthz')).status()).toBe(200);
});

test('a signed letter is refused until the admin trusts its authority, and then names its signer', async ({
  browser,
}) => {
  const pki = new Pki();
  const table = `country,identification_code,action,line,decided_on\nBG,${inventEik(94)},granted,passenger-accident,2024-05-02`;
  const files = { 'писмо.eml': pki.signMail(mailWith({ 'промени.csv': table })) };
  const detached = { 'промени.csv': table, 'промени.csv.p7s': pki.signDetached(table) };
  pki.remove();
  const [kfn, admin] = [await openAs(browser, 'kfn'), await openAs(browser, 'admin')];
  await sendFiles(kfn, 'licensing', files);
  await expect(kfn.getByRole('main').getByRole('alert')).toContainText(/trust/);

  await admin.goto('/admin/certificates');
  await expect(async () => {
    await admin.getByRole('button', { name: 'Add' }).click();
    await expect(admin.getByRole('dialog')).toBeVisible({ timeout: 1000 });
  }).toPass();
  await admin.locator('input[type=file]').setInputFiles({
    name: 'root.cer',
    mimeType: 'application/pkix-cert',
    buffer: Buffer.from(pki.root.der),
  });
  await admin.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  await expect(admin.getByRole('row', { name: 'Demo Root CA' })).toBeVisible();

  for (const letter of [files, detached]) {
    await sendFiles(kfn, 'licensing', letter);
    await expect(kfn.getByRole('heading', { name: 'Signed by Демо Подписващ' })).toBeVisible();
    await expect(kfn.getByText('1 change is past the legal term')).toBeVisible();
  }
});

test('the command imports, refuses and exports beside the running portal', async ({}, testInfo) => {
  const file = testInfo.outputPath('exempt.csv');
  writeFileSync(file, 'country,category\nDK,По команда\nUS,Извън ЕС');
  const refused = await runCommand('import', 'exempt-vehicles', file, '--json');
  expect(refused.exitCode).toBe(1);
  expect(JSON.parse(refused.stdout).refused).toEqual([
    { row: 3, column: 'country', code: expect.any(String), message: expect.stringContaining('US') },
  ]);

  const skipped = await runCommand(
    'import',
    'exempt-vehicles',
    file,
    '--skip-refused',
    '--set',
    'received_on=01.02.2026',
    '--json',
  );
  expect([skipped.exitCode, JSON.parse(skipped.stdout).added]).toEqual([0, 1]);
  const { stdout } = await runCommand('export', 'exempt-vehicles', '--format', 'json');
  expect(JSON.parse(stdout)).toContainEqual(
    expect.objectContaining({ country: 'DK', received_on: '2026-02-01' }),
  );
  expect((await runCommand('import', 'unicorns', file)).exitCode).toBe(2);
});

test("an insurer's system sends its list through the API", async ({ request }) => {
  const { stdout } = await runCommand('client', 'add', 'Списък', '--role', 'insurer', '--insurer', '93');
  const headers = { Authorization: `Bearer ${stdout.trim().split('\n').at(-1)}` };
  const data = Buffer.from(
    'insurer_country,insurer_code,country,name,appointed_on\nBG,93,CY,Sample Claims CY,2024-01-01',
  );
  expect((await request.post('/api/v1/uploads?kind=carriers', { headers, data })).status()).toBe(403);
  const sent = await request.post('/api/v1/uploads?kind=representatives', { headers, data });
  expect(sent.status()).toBe(202);
  await expect
    .poll(async () => (await request.get(sent.headers().location!, { headers })).json())
    .toMatchObject({ state: 'submitted', added: 1, warnings: [{ code: 'late' }] });
});

import { readFile, writeFile } from 'node:fs/promises';
import { expect, type Page, test } from '@playwright/test';
import { addDays, dayOf } from '@/domain/time';
import { demoFleet } from '@/services/demo/fleet';
import { apiClient, newKey } from './api';
import { demo, runCommand } from './harness/demo';
import { shiftClock } from './harness/shifted-clock';
import { startDemo } from './harness/start-demo';
import { expectAccessible, inDialog, openAs, pdfFrom, openFromMenu } from './pages';

let clock: ReturnType<typeof shiftClock>;
let stopDemo: () => Promise<void>;

test.beforeAll(async () => {
  clock = shiftClock();
  stopDemo = await startDemo({ SESSION_IDLE_MINUTES: '200000', SESSION_MAX_HOURS: '3000' });
});
test.afterAll(async () => {
  await stopDemo();
  clock.remove();
});

async function runJob(name: string) {
  const { exitCode, stderr } = await runCommand('job', 'run', name);
  expect(exitCode, stderr).toBe(0);
}

/** The simulator answers in its own time. */
function exchangeUntil(check: () => Promise<unknown>) {
  return expect(async () => {
    await runJob('uninsured-exchange');
    await check();
  }).toPass({ timeout: 40_000 });
}

async function expectText(page: Page, address: string, text: string | RegExp) {
  await page.goto(address);
  expect(await page.getByRole('main').innerText()).toMatch(text);
}

test('the demo has a case in every state, and a year of the share', async ({ browser }) => {
  const { stdout } = await runCommand('export', 'uninsured-cases', '--format', 'json');
  const states = (JSON.parse(stdout) as { state: string }[]).map(({ state }) => state);
  // The worker may already have asked MVR about the open ones.
  for (const state of [
    'requested',
    'identified',
    'printed',
    'notified',
    'held',
    'deregistered',
    'restored',
    'closed',
  ])
    expect(states).toContain(state);

  const page = await openAs(browser, 'kfn');
  await openFromMenu(page, 'Uninsured vehicles', 'Uninsured share');
  await expect(page.getByRole('img', { name: /^By week/ })).toHaveAccessibleName(/(; [^;]+){50}/);
  await expect(page.getByRole('row')).toHaveCount(1 + 28);
  await expectAccessible(page);
});

test('MVR fetches a request, is told the bad row of its reply, and delivers a good one', async ({
  browser,
}) => {
  const page = await openAs(browser, 'mvr');
  await page.goto('/mvr-files');
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'CSV' }).first().click();
  const request = await readFile(await (await download).path(), 'utf8');
  const [, first, ...others] = request.trim().split('\r\n');
  const replyOf = (owner: string) =>
    Buffer.from(`plate;vin;region;owner_name;settlement;address\n${first};${owner};София;ул. Примерна 1`);
  const api = apiClient(page.request, await newKey('--role', 'mvr'));
  const { id } = (await api.get('/api/v1/mvr-files')).body.items[0];

  async function deliver(buffer: Buffer) {
    await page
      .locator('input[type=file]')
      .setInputFiles({ name: 'owners.csv', mimeType: 'text/csv', buffer });
    await page.getByRole('button', { name: 'Deliver the reply' }).click();
  }
  await deliver(replyOf(''));
  await expect(page.getByText('Row 2, owner_name:')).toBeVisible();
  await expectAccessible(page);
  await deliver(replyOf('Ана Примерова'));
  await expect(page.getByText(`Vehicles with an owner: 1. Missing from it: ${others.length}.`)).toBeVisible();

  const again = await api.post(`/api/v1/mvr-files/${id}/reply`, replyOf('Ана Примерова'));
  expect(again.body).toEqual({ identified: 1, missing: others.length });
  expect((await api.post(`/api/v1/mvr-files/${id}/reply`, replyOf('Друг Собственик'))).status).toBe(409);
  expect((await api.post(`/api/v1/mvr-files/${id}/acknowledgement`, undefined)).status).toBe(200);
});

test('a policy runs out, the owner is warned and objects, the registration is ended, and a new policy restores it', async ({
  browser,
}) => {
  test.slow();
  // Its policy has 25 days to run.
  const { plate, certificateNumber, owners } = demoFleet[14]!;
  const [registrar, driver] = [await openAs(browser, 'registrar'), await openAs(browser)];
  const behave = (mode: string) => driver.request.put(`${demo().mvrUrl}/behaviour`, { data: { mode } });
  async function expectDriverToRead(text: RegExp) {
    await driver.goto('/cover');
    await driver.getByRole('textbox', { name: 'Number' }).fill(plate);
    await driver.getByRole('button', { name: 'Check', exact: true }).click();
    await expect(driver.getByText(`${plate}, as of now`)).toBeVisible();
    expect(await driver.getByRole('main').innerText()).toMatch(text);
  }

  await test.step('the sweep waits for a fresh vehicle register, and then opens the case', async () => {
    await behave('silent');
    await runJob('uninsured-exchange');
    clock.pass(30);
    await registrar.goto('/uninsured');
    await inDialog(registrar, 'Sweep now');
    await expect(registrar.getByRole('status')).toContainText('the vehicle register is stale');
    await behave('normal');
    await exchangeUntil(() => runJob('uninsured-sweep'));
    await registrar.reload();
    await registrar.getByLabel('Plate, chassis or notice number').fill(plate);
    await registrar.keyboard.press('Enter');
    await expect(registrar.getByRole('row')).toHaveCount(2);
    await expectAccessible(registrar);
    await registrar.getByRole('link', { name: plate }).click();
    await expect(registrar.getByRole('heading', { name: plate })).toBeVisible();
  });
  const casePage = registrar.url();

  await test.step('MVR names the owner, and the notice is printed and posted', async () => {
    await runJob('uninsured-advance');
    await exchangeUntil(() => expectText(registrar, casePage, 'Next, a registrar prepares the notice'));
    await registrar.goto('/uninsured');
    await inDialog(registrar, 'Prepare the notices');
    await registrar.getByRole('link', { name: 'See the batches' }).click();
    await expect(registrar.getByRole('row').nth(1)).toContainText('To be posted');
    expect(await pdfFrom(registrar, 'Letters (PDF)')).toContain(plate);
    await registrar.getByRole('button', { name: 'Record the sending' }).first().click();
    await registrar.getByRole('dialog').getByRole('button', { name: 'Record the sending' }).click();
    await expect(registrar.getByRole('row').nth(1)).toContainText('Posted on');
    await expectAccessible(registrar);
  });

  await test.step('an objection holds the case until it is decided', async () => {
    await registrar.goto(casePage);
    await expect(registrar.getByRole('main')).not.toContainText(owners[0]!.name);
    await registrar.getByLabel('Purpose').fill('An objection');
    await registrar.getByRole('button', { name: 'Show the owners' }).click();
    await expect(registrar.getByRole('term').filter({ hasText: owners[0]!.name })).toBeVisible();
    await inDialog(registrar, 'Hold the case', async () => {
      await registrar.getByRole('combobox').selectOption('objection');
      await registrar.getByRole('textbox').fill('Says that the car is never driven');
    });
    await inDialog(registrar, 'Decide', async () => {
      await registrar.getByRole('combobox').selectOption('continue');
      await registrar.getByRole('textbox').fill('It is registered and not stopped');
    });
    await expect(registrar.getByRole('status')).toContainText('The owner has time');
    await expectAccessible(registrar);
  });

  await test.step('after the term MVR is told, and the driver reads what to do', async () => {
    clock.pass(21);
    await exchangeUntil(() => runJob('uninsured-sweep'));
    await registrar.goto('/');
    await registrar.getByRole('link', { name: 'Deregistrations to release' }).click();
    await inDialog(registrar, 'Release deregistrations');
    await expect(registrar.getByText(/Vehicles released to MVR: [1-9]/)).toBeVisible();
    await exchangeUntil(() => expectText(registrar, casePage, /Deregistration notice.*Received on/s));
    await expectDriverToRead(/ended for lack of cover.*take out liability cover/s);
    const { body } = await apiClient(driver.request).post('/api/v1/public/cover', { plate });
    expect(body).toMatchObject({ nextStep: 'insure', advice: expect.stringContaining('any insurer') });
  });

  await test.step('a new policy restores the registration once it can no longer be annulled', async () => {
    const insurer = apiClient(driver.request, await newKey('--role', 'insurer', '--insurer', '91'));
    const lookup = await insurer.post('/api/v1/vehicle-lookups', {
      plate,
      certificateNumber,
      endUser: 'agent',
    });
    const sticker = { number: '100000001', validUntil: addDays(dayOf(clock.now()), 300) };
    const objects = [
      { type: 'registered', lookupId: lookup.body.id, premium: { amount: '300.00' }, sticker },
    ];
    const policy = await insurer.post('/api/v1/policies', {
      kind: 1,
      instalments: 1,
      policyholder: owners[0],
      objects,
    });
    expect(policy.status).toBe(201);
    await runJob('uninsured-advance');
    await expectText(registrar, casePage, 'told MVR to end the registration');

    clock.pass(1);
    await expectDriverToRead(/It is insured again/);
    clock.pass(8);
    await runJob('uninsured-advance');
    await exchangeUntil(() => expectText(registrar, casePage, /Restoration notice.*Received on/s));
    await expect(registrar.getByRole('link', { name: policy.body.number })).toBeVisible();
    await expectDriverToRead(/^(?!.*has been ended).*Insured/s);
  });
});

test('the queue leads to an export of its cases, which asks for a purpose', async ({ browser }) => {
  const page = await openAs(browser, 'registrar');
  await page.goto('/uninsured');
  await page.getByRole('link', { name: 'Export all cases' }).click();
  await page.getByLabel('Purpose').fill('Monthly review');
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Download as CSV' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('deregistered');
});

test('a jump in cases opens none until a registrar confirms it', async ({ browser }) => {
  await exchangeUntil(() => runJob('uninsured-sweep'));
  const file = test.info().outputPath('vehicles.csv');
  const rows = Array.from(
    { length: 501 },
    (_, index) => `X${index}YY,ZZE${String(index).padStart(14, '0')},car`,
  );
  await writeFile(file, ['plate,vin,kind', ...rows].join('\n'));
  expect((await runCommand('import', 'vehicles', file)).exitCode).toBe(0);
  expect((await runCommand('job', 'run', 'uninsured-sweep')).exitCode).toBe(1);

  const page = await openAs(browser, 'registrar');
  await page.goto('/');
  await expect(page.getByText('unusually many new vehicles without cover: 501')).toBeVisible();
  await inDialog(page, 'Confirm and open the cases');
  await page.goto('/uninsured');
  await expect(page.getByRole('status')).toContainText('New cases: 501');
});

import { expect, test } from '@playwright/test';
import { demo, runCommand } from './harness/demo';
import { expectAccessible, openAs } from './pages';

test('a lookup goes through the demo’s simulator, and KFN traces its number', async ({
  browser,
  request,
}) => {
  const { stdout } = await runCommand('client', 'add', 'Lookups', '--role', 'insurer', '--insurer', '91');
  const headers = { Authorization: `Bearer ${stdout.trim().split('\n').at(-1)}` };
  const data = { plate: 'CB7000XX', certificateNumber: '900000000', endUser: '<b>agent-17</b>' };
  const lookUp = () => request.post(`${demo().url}/api/v1/vehicle-lookups`, { headers, data });
  const behave = (mode: string) => request.put(`${demo().mvrUrl}/behaviour`, { data: { mode } });

  await behave('refusing');
  const refused = await lookUp().finally(() => behave('normal'));
  expect([refused.status(), refused.headers()['retry-after']]).toEqual([503, '60']);
  const answer = await (await lookUp()).json();
  expect(answer).toMatchObject({ source: 'mvr', vehicle: { make: 'Opel' }, notForDisplay: true });

  const page = await openAs(browser, 'kfn');
  await page.goto('/vehicle-lookups');
  await page.getByLabel('Request number').fill(String(answer.number));
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row')).toHaveText([/End user/, /91 · .*<b>agent-17<\/b>/]);
  await expect(page.getByText('Working')).toBeVisible();
  await expectAccessible(page);
});

test('a registrar adds a model under its make, and retires it', async ({ browser }) => {
  const page = await openAs(browser, 'registrar');
  const dialog = page.getByRole('dialog');
  await page.goto('/codes?list=make');
  await page.getByRole('link', { name: 'Models of Opel' }).click();
  await expect(page.getByRole('heading', { name: 'Models of Opel' })).toBeVisible();
  await page.getByRole('button', { name: 'Add a code' }).click();
  for (const label of [/^Code/, /Bulgarian/, /English/]) await dialog.getByLabel(label).fill('Specimen');
  await dialog.getByRole('button', { name: 'Add a code' }).click();

  await page.getByRole('link', { name: 'Specimen' }).click();
  await page.getByRole('button', { name: 'Change' }).click();
  await dialog.getByLabel('Retired').check();
  await dialog.getByRole('button', { name: 'Change' }).click();
  await expect(dialog).toBeHidden();
  await expect(page.getByText(/Retired: No → Yes/i)).toBeVisible();
  await expectAccessible(page);
});

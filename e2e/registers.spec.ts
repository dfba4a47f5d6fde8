import { readFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { inventEik } from '@/services/demo/invent';
import { expectAccessible, openAs } from './pages';

test('a registrar adds, corrects, restores and ends a carrier', async ({ browser }) => {
  const page = await openAs(browser, 'registrar');
  const save = page.getByRole('button', { name: 'Save' });
  await page.goto('/carriers/new');
  await page.getByLabel('EIK').fill('123');
  await save.click();
  await expect(page.getByRole('main').getByRole('alert')).toBeFocused();
  await page.getByRole('link', { name: /^EIK: Not a valid EIK/ }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await page.keyboard.type(inventEik(777));
  await page.getByLabel(/^Name/).fill('<b>Пътник</b> ООД');
  await page.getByLabel('Licence number').fill('E2E-1');
  await page.getByRole('combobox', { name: 'Settlement' }).fill('пловд');
  await page.getByRole('option', { name: /Пловдив/ }).click();
  await expect(page.getByText('Пловдив province, 4000').first()).toBeVisible();
  await expectAccessible(page);
  await save.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Пътник</b> ООД');

  await page.getByRole('link', { name: 'Edit' }).click();
  await expect(page.getByRole('combobox', { name: 'Settlement' })).toHaveValue(/Пловдив/);
  await page.getByLabel(/^Name/).fill('Сгрешено име');
  page.once('dialog', (dialog) => dialog.dismiss());
  await page.getByRole('link', { name: 'Cancel' }).click();
  await page.getByLabel('Reason').fill('Писмо № 5');
  await save.click();
  await expect(page.getByText('Reason: Писмо № 5')).toBeVisible();

  await page.getByRole('link', { name: 'Restore this version' }).click();
  await save.click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('<b>Пътник</b> ООД');

  await page.getByRole('button', { name: 'End' }).click();
  await page.getByLabel('Reason for ending').fill('Отказ от лиценза');
  await page.getByRole('dialog').getByRole('button', { name: 'End' }).click();
  await expect(page.getByRole('button', { name: 'Take the ending back' })).toBeVisible();
});

test('a list exports all that its filters match', async ({ browser }) => {
  const page = await openAs(browser, 'bureau');
  await page.goto('/representatives?direction=outbound');
  const total = parseInt((await page.getByText(/^\d+ records$/).textContent())!);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'CSV' }).click();
  const lines = readFileSync(await (await download).path(), 'utf8')
    .trim()
    .split('\r\n');
  expect(total).toBeGreaterThan(25);
  expect(lines).toHaveLength(total + 1);
});

test('the public routes need no key, and page by cursor', async ({ request }) => {
  const ids: string[] = [];
  for (let cursor: string | null = ''; cursor !== null;) {
    const { items, next } = await (
      await request.get(`/api/v1/public/representatives?q=ЗАЩИТА${cursor && `&cursor=${cursor}`}`)
    ).json();
    ids.push(...items.map(({ id }: { id: string }) => id));
    cursor = next as string | null;
  }
  // 27 of the demo's first insurer abroad, and 3 foreign insurers that it represents.
  expect(new Set(ids).size).toBe(30);

  const refusal = await request.get('/api/v1/public/insurers?country=US');
  expect(refusal.headers()['content-type']).toBe('application/problem+json');
  expect(await refusal.json()).toMatchObject({
    status: 422,
    errors: [{ field: 'country', code: 'not-a-member-state' }],
  });
});

test('pages and downloads outside a role are refused', async ({ browser, request }) => {
  expect((await request.get('/exports/carriers?format=csv')).status()).toBe(401);
  const page = await openAs(browser, 'admin');
  await page.goto('/carriers/new');
  await expect(page.getByText('Your role does not allow this')).toBeVisible();
  expect((await page.request.get('/exports/policies?format=csv')).status()).toBe(403);
});

import { expect, test } from '@playwright/test';
import { expectAccessible, openAs } from './pages';

test('a registrar hands over a range of stickers, and an overlap is refused', async ({ browser }) => {
  const page = await openAs(browser, 'registrar');
  await page.goto('/stickers');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Hand over a range' }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByRole('combobox').selectOption('95');
  await dialog.getByLabel('First number').fill('400005000');
  await dialog.getByLabel('Last number').fill('400005500');
  await dialog.getByRole('button', { name: 'Hand over a range' }).click();
  await expect(dialog).toContainText('handed over in another range');
  await dialog.getByLabel('First number').fill('400005001');
  await dialog.getByRole('button', { name: 'Hand over a range' }).click();
  await expect(
    page.getByRole('row', { name: /400005001–400005500/ }).getByRole('cell', { name: '500', exact: true }),
  ).toHaveCount(2);
});

test('an insurer follows its home page to the month it owes, and declares it empty', async ({ browser }) => {
  const page = await openAs(browser, 'insurer');
  await page.goto('/');
  await page.getByRole('link', { name: /file of policies abroad/i }).click();
  await page.getByRole('button', { name: 'Declare no policies' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Declare no policies' }).click();
  await expect(page.getByText('no policies', { exact: true })).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('link', { name: 'policies', exact: true }).first().click();
  await expect(page.getByRole('row', { name: /Premium correction/ })).toContainText('-24.00');
});

test('KFN reads premium income by insurer and year, and exports it', async ({ browser }) => {
  const page = await openAs(browser, 'kfn');
  await page.goto('/premium-income');
  await expect(page.getByRole('img', { name: /Income by insurer and year/ })).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('link', { name: 'CSV' }).click();
  expect((await download).suggestedFilename()).toMatch(/^premium-income-\d{4}\.csv$/);
});

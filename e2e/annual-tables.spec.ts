import { expect, test } from '@playwright/test';
import { expectAccessible, openAs } from './pages';

test('an insurer files the year that it owes, and KFN follows it to the run-off', async ({ browser }) => {
  const insurer = await openAs(browser, 'insurer');
  await insurer.goto('/supervision/annual');
  await insurer.getByRole('link', { name: 'Fill in' }).click();
  await insurer.waitForURL(/edit$/);
  const year = /\d{4}(?=\/edit)/.exec(insurer.url())![0];
  const cell = (name: string) => insurer.getByRole('textbox', { name: new RegExp(`^${name}`) });
  for (const row of ['43JA · 340', '43JA · 400']) await cell(row).fill('1 500,25');
  for (const row of [200, 220, 900]) await cell(`43B · ${row} .* Gross`).fill('9400');
  await cell('43B · 221 .* Gross').fill('9000');
  await cell('43B · 222 .* Gross').fill('400');
  await cell('43B · 900 .* Net').fill('0');
  for (const row of [year, 'Total']) await cell(`43C6 · ${row}`).fill('9400');
  await insurer.getByRole('button', { name: 'File the tables' }).click();
  await insurer.getByRole('link', { name: /gross IBNR less costs in table 43B .* is 9000\.00/ }).click();
  await expect(cell('43C6 · Total')).toBeFocused();
  await expectAccessible(insurer);

  for (const row of [year, 'Total']) await cell(`43C6 · ${row}`).fill('9000');
  await insurer.getByRole('button', { name: 'File the tables' }).click();
  await expect(insurer.getByRole('row', { name: /Ordinary result/ })).toContainText('1,500.25');

  const kfn = await openAs(browser, 'kfn');
  await kfn.goto('/supervision/annual');
  await expect(kfn.getByRole('row', { name: /^94/ })).toContainText('Partly filed');
  await kfn.getByTitle(`Open: 91, ${year}`).click();
  await expect(kfn.getByRole('listitem').filter({ hasText: 'insurer@demo.example' })).toBeVisible();
  await kfn.getByRole('main').getByRole('link', { name: 'Claims run-off' }).click();
  await expect(kfn.getByRole('img', { name: /Projection and reserves/ })).toBeVisible();
  await expect(kfn.getByRole('row', { name: /^Total/ })).toContainText('9,000.00');
  await expectAccessible(kfn);
});

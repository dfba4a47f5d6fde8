import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { expectAccessible, openAs, openFromMenu } from './pages';

test('an insurer finds its overstated premium, and gets the report that corrects it', async ({ browser }) => {
  const page = await openAs(browser, 'insurer');
  await openFromMenu(page, 'Supervision', 'Report from the registers');
  await expect(page.getByRole('group', { name: 'Differences, record by record' })).toContainText('Premium');
  await expectAccessible(page);

  for (const [button, content] of [
    ['Regular report (XML)', /<regularReport insurer="91"/],
    ['Corrective report (XML)', /<premium [^>]* delete="true"/],
  ] as const) {
    const download = page.waitForEvent('download');
    await page.getByRole('link', { name: button }).click();
    expect(await readFile(await (await download).path(), 'utf8')).toMatch(content);
  }

  await page
    .getByRole('row', { name: /Premium .* As filed/ })
    .getByRole('link', { name: 'As filed' })
    .click();
  await page.getByRole('link', { name: /^Policy BG\/91\/.* in the register$/ }).click();
  await expect(page).toHaveURL(/\/policies\//);
});

test('KFN finds that the insurers who compile their own reports agree with the registers', async ({
  browser,
}) => {
  const page = await openAs(browser, 'kfn');
  for (const code of [95, 97]) {
    await page.goto(`/supervision/from-registers?insurerCode=${code}`);
    await expect(page.getByText('What was filed agrees with the registers.')).toBeVisible();
  }
});

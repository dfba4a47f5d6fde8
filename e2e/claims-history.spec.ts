import { expect, test } from '@playwright/test';
import { demoLookups } from '@/services/demo/bonus-malus';

const { id, plate, policyNumber } = demoLookups.find(({ story }) => story === 'accident')!;

test.use({ javaScriptEnabled: false, viewport: { width: 360, height: 740 } });

test('on a phone without JavaScript, a policyholder gets a certificate that passes its check', async ({
  page,
}) => {
  await page.goto('/claims-history');
  await page.getByLabel('ЕГН, ЛНЧ или ЕИК').fill(id);
  await page.getByLabel('Регистрационен номер').fill(plate);
  await page.getByLabel('Номер на полица').fill(policyNumber);
  await page.getByRole('button', { name: 'Издай удостоверение' }).click();
  const code = await page.getByRole('definition').first().innerText();
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Изтегли PDF' }).click();
  expect((await download).suggestedFilename()).toMatch(/^claims-history-[\d-]+\.pdf$/);

  await page.getByRole('link', { name: 'Проверка на удостоверение' }).click();
  await page.getByLabel('Код за проверка').fill(code);
  await page.getByRole('button', { name: 'Провери' }).click();
  await expect(page.getByRole('heading', { name: 'Уредени претенции: 2' })).toBeVisible();
  await expect(page.getByRole('main')).not.toContainText(id);
  await expect(page).toHaveURL(/\/claims-history\/check$/);
});

test('the demo offers a genuine and a forged certificate to check', async ({ page }) => {
  await page.goto('/claims-history/check');
  await page.getByRole('button', { name: 'Истинско удостоверение' }).click();
  await expect(page.getByRole('heading', { name: 'Уредени претенции: 2' })).toBeVisible();
  await page.getByRole('button', { name: 'Фалшиво удостоверение' }).click();
  await expect(page.getByRole('alert')).toContainText('документът не е истински');
});

test('on a laptop, the public menu keeps to one line in Bulgarian', async ({ page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await page.goto('/claims-history');
  const links = page.getByRole('navigation', { name: 'Меню' }).getByRole('link');
  await expect
    .poll(async () => (await links.last().boundingBox())!.y - (await links.first().boundingBox())!.y)
    .toBe(0);
});

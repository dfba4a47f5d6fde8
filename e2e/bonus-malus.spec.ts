import { expect, type Page, test } from '@playwright/test';
import { demoLookups } from '@/services/demo/bonus-malus';
import { signIn } from './sign-in';

const { idType, id, plate, policyNumber } = demoLookups.find(({ story }) => story === 'accident')!;

async function ask(page: Page, typed: { id: string; plate: string; policyNumber?: string }) {
  await page.getByLabel('ЕГН, ЛНЧ или ЕИК').fill(typed.id);
  await page.getByLabel('Регистрационен номер').fill(typed.plate);
  await page.getByLabel('Номер на полица').fill(typed.policyNumber ?? '');
  await page.getByRole('button', { name: 'Провери' }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`on a phone ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 740 } });

    test('a driver mistypes, misses, and then finds the class and its reasons', async ({ page }) => {
      await page.goto('/bonus-malus');
      await ask(page, { id: '2992070971', plate });
      await expect(page.getByRole('link', { name: /ЕГН, ЛНЧ или ЕИК:/ })).toBeVisible();
      await expect(page.getByLabel('Регистрационен номер')).toHaveValue(plate);

      await ask(page, { id, plate: 'X0000XX' });
      await expect(page.getByText('Не намерихме клас по тези данни')).toBeVisible();

      await ask(page, { id, plate: plate.toLowerCase(), policyNumber });
      await expect(page.getByRole('definition').first()).toHaveText('4');
      await expect(page.getByRole('definition').nth(1)).toHaveText('0,90');
      await expect(page.getByRole('list', { name: 'Година по година' }).getByRole('listitem')).toHaveCount(6);
      await expect(page).toHaveURL(/\/bonus-malus$/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    });
  });
}

test('staff read an offence among the reasons in words', async ({ page }) => {
  await signIn(page, 'registrar');
  await page.goto('/bonus-malus');
  const offender = demoLookups.find(({ story }) => story === 'offender')!;
  await page.getByLabel('ЕГН, ЛНЧ или ЕИК').fill(offender.id);
  await page.getByLabel('Регистрационен номер').fill(offender.plate);
  await page.getByLabel('Цел на справката').fill('Жалба 7');
  await page.getByRole('button', { name: 'Провери' }).click();
  await expect(page.getByRole('list', { name: 'Година по година' })).toContainText('„Превишена скорост“');
});

test('the API answers a POST, and gives every miss the same 404', async ({ request }) => {
  const url = '/api/v1/public/bonus-malus';
  const post = (changes: object) => request.post(url, { data: { idType, id, plate, ...changes } });
  expect(await (await post({})).json()).toMatchObject({ class: '4', coefficient: '0.90' });
  const [wrongPlate, wrongPolicy] = [await post({ plate: 'X0001XX' }), await post({ policyNumber: 'none' })];
  expect([wrongPlate.status(), wrongPolicy.status()]).toEqual([404, 404]);
  expect(await wrongPlate.text()).toBe(await wrongPolicy.text());
  expect((await request.get(url)).status()).toBe(405);
});

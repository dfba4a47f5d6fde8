import { expect, type Page, test } from '@playwright/test';
import { demoCoverChecks, demoDealerPlates } from '@/services/demo/vehicles';
import { expectAccessible, openAs } from './pages';

const [insured, byVin, newPlate, deregistered] = demoCoverChecks;

async function ask(page: Page, { by, number }: { by: string; number: string }, at = '') {
  await page.getByLabel('Търсене по').selectOption(by);
  await page.getByRole('textbox', { name: 'Номер' }).fill(number);
  await page.getByLabel('Дата и час').fill(at);
  await page.getByRole('button', { name: 'Провери' }).click();
}

for (const javaScriptEnabled of [true, false]) {
  test.describe(`on a phone ${javaScriptEnabled ? 'with' : 'without'} JavaScript`, () => {
    test.use({ javaScriptEnabled, viewport: { width: 360, height: 740 } });

    test('a driver mistypes the time, misses, and then finds the insurer', async ({ page }) => {
      await page.goto('/cover');
      await ask(page, insured, 'вчера');
      await expect(page.getByRole('link', { name: /Дата и час:/ })).toBeVisible();
      await expect(page.getByRole('textbox', { name: 'Номер' })).toHaveValue(insured.number);

      await ask(page, insured, '01.01.2001 12:00');
      await expect(page.getByRole('heading', { name: 'Не намерихме застраховка' })).toBeVisible();

      await ask(page, deregistered);
      await expect(page.getByText('служебно прекратена поради липса на застраховка')).toBeVisible();

      await ask(page, byVin);
      await expect(page.getByRole('heading', { name: 'Има застраховка' })).toBeVisible();
      await expect(page.getByRole('definition')).toHaveCount(3);
      await expect(page).toHaveURL(/\/cover$/);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      if (javaScriptEnabled) await expectAccessible(page);
    });
  });
}

test('each sample of the cover check gives the answer that it promises', async ({ browser }) => {
  const page = await openAs(browser);
  await page.goto('/cover');
  const answers = {
    'An insured car': /InsuredCB0001XX, as of now.*Условен щит/,
    'The same car two years ago': /InsuredCB0001XX, as at .*Макет Гаранция/,
    'By chassis number': /InsuredZZD/,
    'With a changed plate': /InsuredCB0002XX/,
    'Deregistered for lack of cover': /registration has been ended/,
    'By sticker number': /Insured300004008/,
  };
  for (const [name, answer] of Object.entries(answers)) {
    await page.getByRole('button', { name }).click();
    await expect(page.getByRole('main')).toContainText(answer);
  }
  await page.getByRole('link', { name: 'ЗД „Макет Гаранция“ ЕАД' }).click();
  await expect(page.getByRole('row')).toHaveCount(2);
});

test('the API answers a POST with the insurer and the term, and nothing else', async ({ request }) => {
  const check = async (plate: string) =>
    (await request.post('/api/v1/public/cover', { data: { plate } })).json();
  expect(Object.keys(await check(insured.number))).toEqual([
    'insured',
    'insurer',
    'startsAt',
    'endsAt',
    'deregisteredUninsured',
  ]);
  expect(await check('X0000XX')).toEqual({ insured: false, deregisteredUninsured: false });
});

test('a registrar finds a vehicle by its former plate, and sees its cover and its gap', async ({
  browser,
}) => {
  const page = await openAs(browser, 'registrar');
  await page.goto('/vehicles');
  await page.getByLabel('Plate or chassis number').fill('са 0902 хх');
  await page.getByLabel('Plate or chassis number').press('Enter');
  await expect(page.getByRole('row')).toHaveCount(2);
  await expect(page).toHaveURL(/\/vehicles$/);
  await page.getByRole('link', { name: newPlate.number }).click();
  await expect(page.getByRole('cell', { name: 'No cover' })).toHaveCount(1);
  await expect(page.getByRole('cell', { name: 'CA0902XX' })).toBeVisible();
  await expectAccessible(page);
});

test('a dealer plate’s trader appears once a purpose is stated', async ({ browser }) => {
  const page = await openAs(browser, 'registrar');
  await page.goto('/dealer-plates');
  const row = page.getByRole('row', { name: demoDealerPlates[0] });
  await expect(row).toContainText('After a purpose is stated');
  await page.getByLabel('Purpose').fill('A complaint');
  await page.getByLabel('Purpose').press('Enter');
  await expect(row).toContainText('Примерен автовнос');
  await expectAccessible(page);
});

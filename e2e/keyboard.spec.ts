import { expect, type Locator, type Page, test } from '@playwright/test';
import { demoLookups } from '@/services/demo/bonus-malus';
import { inventEik } from '@/services/demo/invent';
import { demoCoverChecks } from '@/services/demo/vehicles';
import { demo } from './harness/demo';
import { expectAccessible, openAs } from './pages';

/** Presses Tab until the target has the focus, which must then show. Nothing in this file uses the mouse. */
async function tabTo(target: Locator) {
  await expect(target).toBeEnabled();
  const element = await target.elementHandle();
  for (let presses = 0; !(await element!.evaluate((one) => one === document.activeElement)); presses++) {
    if (presses === 150) throw new Error(`Tab does not reach ${String(target)}`);
    await target.page().keyboard.press('Tab');
  }
  const isMarked = await element!.evaluate(
    (one) => one.matches('input, select, textarea') || getComputedStyle(one).outlineStyle === 'solid',
  );
  expect(isMarked, `the focus shows on ${String(target)}`).toBe(true);
}

async function press(target: Locator) {
  await tabTo(target);
  await target.page().keyboard.press('Enter');
}

async function type(target: Locator, text: string) {
  await tabTo(target);
  await target.page().keyboard.type(text);
}

const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name, exact: true }).first();
const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).last();

async function throughMenu(page: Page, group: string, name: string) {
  await press(page.getByRole('navigation').locator('summary', { hasText: group }));
  await press(link(page, name));
  await expect(link(page, name)).toHaveAttribute('aria-current', 'page');
}

test('by keyboard alone, a driver on a phone checks cover, mends a mistake and finds a class', async ({
  browser,
}) => {
  const page = await openAs(browser);
  await page.setViewportSize({ width: 360, height: 740 });
  await page.goto('/');
  await press(link(page, 'Skip to content'));
  await page.keyboard.press('Tab');
  await expect(page.getByRole('main').getByRole('link').first()).toBeFocused();
  await press(link(page, 'Cover check'));
  await type(page.getByRole('textbox', { name: 'Number' }), `${demoCoverChecks[0].number}\n`);
  await expect(page.getByRole('definition')).toHaveCount(3);

  await press(button(page, 'Menu'));
  await press(link(page, 'Bonus-malus class'));
  const { id, plate } = demoLookups[0]!;
  await type(page.locator('input[name=id]:visible'), `${id}\n`);
  await press(link(page, /^Plate/));
  await page.keyboard.type(`${plate}\n`);
  await expect(page.getByText('Next review').first()).toBeVisible();
});

test('by keyboard alone, the transport agency signs in and sends a file, and a registrar approves it', async ({
  browser,
}) => {
  const agency = await openAs(browser);
  const { email, password } = demo().accounts.find(({ role }) => role === 'transport')!;
  await agency.goto('/');
  await press(link(agency, 'Sign in'));
  await type(agency.locator('input[name=email]'), email);
  await type(agency.locator('input[name=password]'), `${password}\n`);
  await throughMenu(agency, 'Data exchange', 'Uploads');
  await press(link(agency, 'Upload a file'));
  await expect(button(agency, 'Check the file')).toBeEnabled();
  const chooser = agency.waitForEvent('filechooser');
  await press(agency.locator('input[type=file]'));
  const buffer = Buffer.from(`eik,name,licence_number\n${inventEik(811)},Клавиатура ООД,K-1`);
  await (await chooser).setFiles({ name: 'keys.csv', mimeType: 'text/csv', buffer });
  await press(button(agency, 'Check the file'));
  await press(button(agency, 'Submit for approval'));
  await expect(agency.getByText('Waiting for a registrar')).toBeVisible();

  const registrar = await openAs(browser, 'registrar');
  await registrar.goto('/');
  await press(link(registrar, 'keys.csv'));
  await press(button(registrar, 'Approve'));
  await expect(registrar.getByText('The changes are in the register')).toBeVisible();
});

test('by keyboard alone, an insurer finds a policy, states a purpose, and works a dialog', async ({
  browser,
}) => {
  const page = await openAs(browser, 'insurer');
  await page.goto('/');
  await throughMenu(page, 'Policies and vehicles', 'Policies');
  await press(
    page
      .getByRole('row', { name: /In force/ })
      .getByRole('link')
      .first(),
  );
  await type(page.getByLabel('Purpose'), 'A client’s call\n');
  await expect(page.getByRole('row', { name: 'Policyholder' })).toBeVisible();

  const opener = page.getByRole('main').getByRole('button', { name: 'Terminate' });
  await press(opener);
  const dialog = page.getByRole('dialog');
  await expect(dialog).toBeVisible();
  await type(dialog.getByRole('textbox').first(), 'soon\n');
  await expect(dialog.getByRole('alert')).toBeFocused();
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(opener).toBeFocused();
});

test('a bar shows that a slow page is on its way', async ({ browser }) => {
  const page = await openAs(browser);
  await page.goto('/cover');
  await expect(button(page, 'Check')).toBeEnabled();
  await page.locator('next-route-announcer').waitFor({ state: 'attached' });
  const asked = new Promise<() => Promise<void>>((resolve) => {
    void page.route('**/carriers?*', (route) => resolve(() => route.continue()));
  });
  await press(link(page, 'Carriers'));
  await expect(page.locator('.loading')).toBeVisible();
  await (
    await asked
  )();
  await expect(page).toHaveURL(/carriers$/);
  await expect(page.locator('.loading')).toHaveCount(0);
});

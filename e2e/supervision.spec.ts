import { expect, type Locator, type Page, test } from '@playwright/test';
import { firstDayOf, quarterOf } from '@/domain/quarters';
import { dayOf } from '@/domain/time';
import { expectAccessible, openAs, openFromMenu } from './pages';

const quarter = quarterOf(dayOf(new Date()));
const start = firstDayOf(quarter);

const tractorUnit = (id: string, premium: string, mass = ' mass="18000"') =>
  `<contract id="${id}" concludedOn="${start}"${mass} keeperBirthYear="1000">
     <status value="live"/><anniversary value="YYY"/><vehicleCategory value="tractor-unit"/><modeOfUse value="haulage"/>
     <keeperPostcode value="1000"/><grouping value="individual"/><bonusMalus value="YYY"/>
     <premium ${premium}/><paymentFrequency value="yearly"/></contract>`;

/** The second contract starts on line 6, and its premium has a zero too many. The third one's is missing. */
const quarterly = (mass?: string) => `<regularReport insurer="91" quarter="${quarter}">
  ${tractorUnit('TIR-1', 'amount="600" currency="EUR"')}
  ${tractorUnit('TIR-2', 'amount="8000" currency="EUR"', mass)}
  ${tractorUnit('TIR-3', 'amount="YYY" currency="YYY"')}
  <claim id="TIR-CLAIM" contract="TIR-2" eventDate="${start}" country="BG">
    <subClaim id="1" kind="property" vehicleCountry="YYY" vehicleCategory="YYY" citizenship="YYY">
      <status value="open"/><reserve from="${start}" amount="1500" currency="EUR"/>
      <payment on="${start}" amount="1000" currency="BGN"/>
    </subClaim>
  </claim>
</regularReport>`;

const correction = `<correctiveReport insurer="91">
  <contract id="TIR-2"><premium amount="800" currency="EUR"/></contract>
</correctiveReport>`;

async function send(page: Page, xml: string) {
  await page.goto('/supervision/reports/new');
  const button = page.getByRole('button', { name: 'Send', exact: true });
  await expect(button).toBeEnabled();
  await page
    .locator('input[type=file]')
    .setInputFiles({ name: 'report.xml', mimeType: 'text/xml', buffer: Buffer.from(xml) });
  await button.click();
}

/** The figure of the latest quarter. */
function latest(page: Page, table: string, category = 'Tractor units'): Locator {
  return page
    .getByRole('group', { name: table })
    .getByRole('row', { name: category })
    .getByRole('cell')
    .last();
}

test('a refused report is put right, corrected, and reaches the supervisor’s charts', async ({ browser }) => {
  const insurer = await openAs(browser, 'insurer');
  await send(insurer, quarterly(''));
  await expect(insurer.getByText('The report is refused, and none of it is stored.')).toBeVisible();
  await expect(insurer.getByRole('row', { name: /TIR-2/ }).getByRole('cell')).toContainText([
    '6',
    'TIR-2',
    'III.1.4',
    'mass',
  ]);
  await expectAccessible(insurer);
  await send(insurer, quarterly());
  await expect(insurer.getByText('The report is accepted whole.')).toBeVisible();

  const kfn = await openAs(browser, 'kfn');
  await openFromMenu(kfn, 'Supervision', 'The market in figures');
  await kfn.getByRole('combobox', { name: 'Insurer' }).selectOption({ label: '91 · ЗАД „Примерна защита“' });
  await kfn.getByRole('search').getByRole('button').click();
  await expect(kfn).toHaveURL(/insurerId=./);
  const shows = (table: string, figure: string) =>
    expect(async () => {
      await kfn.reload();
      await expect(latest(kfn, table)).toHaveText(figure, { timeout: 1000 });
    }).toPass({ timeout: 20_000 });
  await shows('Average premium, EUR', '4,300.00'); // (600 + 8000) / 2
  await expect(latest(kfn, 'Contracts')).toHaveText('3');
  await expect(latest(kfn, 'Average claim, EUR')).toHaveText('2,011.29'); // 1500 + 1000 / 1.95583

  await send(insurer, correction);
  await expect(insurer.getByText('The report is accepted whole.')).toBeVisible();
  await shows('Average premium, EUR', '700.00');
  for (const name of ['Contracts', 'Average premium, EUR', 'Claim frequency', 'Average claim, EUR'])
    await expect(kfn.getByRole('img', { name, exact: true })).toContainText(quarter);
  await expectAccessible(kfn);

  await kfn.getByRole('link', { name: 'Contracts and claims' }).click();
  await kfn.getByLabel('Identifier').fill('TIR-CLAIM');
  await kfn.locator('main button[type=submit]').click();
  await expect(kfn.getByRole('row')).toHaveCount(2);
  await kfn.getByRole('link', { name: 'TIR-CLAIM' }).click();
  await kfn.getByRole('link', { name: 'TIR-2' }).click();
  await expect(kfn.locator('del')).toHaveText('8,000.00 EUR');
  await expect(kfn.getByRole('definition').filter({ hasText: 'EUR' })).toHaveText('800.00 EUR');
  await expectAccessible(kfn);
  await kfn.getByRole('link', { name: 'The record after this report' }).click();
  await expect(kfn.getByRole('definition').filter({ hasText: 'EUR' })).toHaveText('8,000.00 EUR');
  expect(kfn.url()).not.toContain('TIR');
});

test('an insurer sees market totals with some withheld, and no other insurer’s record', async ({
  browser,
}) => {
  const page = await openAs(browser, 'insurer');
  await page.goto('/supervision/market');
  await expect(latest(page, 'Average premium, EUR', 'All categories')).toHaveText(/^\d+\.\d\d$/);
  // The demo's motorcycles are many, and their claims few.
  const motorcycles = (table: string) =>
    page.getByRole('group', { name: table }).getByRole('row', { name: 'Motorcycles' });
  await expect(motorcycles('Contracts')).toContainText(/\d/);
  await expect(motorcycles('Average claim, EUR').filter({ hasNotText: 'withheld' })).toHaveCount(0);
  await expect(page.getByRole('combobox', { name: 'Insurer' })).toHaveCount(0);
  await expectAccessible(page);

  await page.goto('/supervision/records');
  await page.getByLabel('Identifier').fill('DEMO-95-0001');
  await page.locator('main button[type=submit]').click();
  await expect(page.getByText('There is no such record.')).toBeVisible();
});

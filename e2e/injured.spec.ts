import { expect, test } from '@playwright/test';
import { addDays, dayOf, formatDay } from '@/domain/time';
import { demoFleet } from '@/services/demo/fleet';
import { expectAccessible, inDialog, openAs, pdfFrom } from './pages';

test('a passenger from Germany asks on a phone, the registrar asks the ministry, and the letter arrives', async ({
  browser,
}) => {
  const { plate, owners } = demoFleet[18]!;
  const applicant = await openAs(browser);
  await applicant.setViewportSize({ width: 360, height: 740 });
  const errors: Error[] = [];
  applicant.on('pageerror', (error) => errors.push(error));
  await applicant.goto('/injured');
  await applicant.getByLabel('Date of the accident').fill(formatDay(addDays(dayOf(new Date()), -10)));
  await applicant.getByLabel('Plate').fill(plate.toLowerCase());
  await applicant.getByLabel('Place of the accident').fill('Пловдив');
  await applicant.getByLabel('Passenger in public transport').check();
  await applicant.getByLabel('Full name').fill('Jürgen Probe');
  await applicant.getByLabel('Postal address').fill('Musterweg 2');
  await applicant.getByLabel('Country of residence').selectOption('DE');
  await applicant.getByLabel('Why the owner’s name is needed').fill('To sue');
  await expectAccessible(applicant);
  expect(await applicant.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  await applicant.getByRole('button', { name: 'Send the request' }).click();
  const [number] = /\d+/.exec(await applicant.getByRole('heading', { name: /is received/ }).innerText())!;
  const code = await applicant.locator('code').innerText();

  const registrar = await openAs(browser, 'registrar');
  await registrar.goto('/injured-requests');
  await registrar.getByRole('link', { name: `No. ${number}`, exact: true }).click();
  const policy = await registrar.getByRole('link', { name: /^BG\/91\// }).innerText();
  await expect(registrar.getByRole('main')).not.toContainText('Jürgen');
  await registrar.getByRole('button', { name: 'Open the case' }).click();
  await inDialog(registrar, 'Decide on the interest', async () => {
    await registrar.getByLabel('Legitimate interest').selectOption('recognised');
    await registrar.getByLabel('Grounds').fill('Named in the police report');
  });
  await inDialog(registrar, 'Write to the ministry');
  expect(await pdfFrom(registrar, 'The letter (PDF)')).toMatch(/Министерството на транспорта.*Jürgen Probe/);
  await inDialog(registrar, 'Record the reply', async () => {
    await registrar.getByLabel('Number of the reply').fill('17');
    await registrar.getByLabel('Owner or carrier').fill('„Проба Такси“ ООД');
  });
  await inDialog(registrar, 'Issue the answer');
  await expect(registrar.getByText('The applicant can download the answer')).toBeVisible();
  await expectAccessible(registrar);

  await applicant.getByRole('link', { name: 'Follow a request' }).click();
  await applicant.getByLabel('Tracking code').fill(code);
  await applicant.getByRole('button', { name: 'Check' }).click();
  const letter = await pdfFrom(applicant, 'Download the answer');
  for (const fact of [policy, 'Claims DE', '„Проба Такси“ ООД', owners[0]!.name])
    expect(letter).toContain(fact);
  await expect(applicant).toHaveURL(/\/injured\/status$/);
  await expectAccessible(applicant);
  expect(errors).toEqual([]);
});

test('the demo’s sample request is received, and its sample answer is in Bulgarian', async ({ browser }) => {
  const page = await openAs(browser);
  await page.goto('/injured');
  await page.getByRole('button', { name: 'Fill in a sample' }).click();
  await expect(page.getByLabel('Country of residence')).toHaveValue('BG');
  await page.getByRole('button', { name: 'Send the request' }).click();
  await expect(page.getByRole('heading', { name: /is received/ })).toBeVisible();
  await page.getByRole('link', { name: 'Follow a request' }).click();
  await page.getByRole('button', { name: 'Answered in Bulgarian' }).click();
  expect(await pdfFrom(page, 'Download the answer (PDF)')).toMatch(/Огнян Образцов.*BG\/92\//);
});

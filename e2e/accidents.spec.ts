import { expect, test } from '@playwright/test';
import { addDays, dayOf, formatDay } from '@/domain/time';
import { apiClient, newKey } from './api';
import { expectAccessible, openAs } from './pages';

test('the police’s protocol and the Fund’s make one accident, with its uninsured party pointed out', async ({
  browser,
  request,
}) => {
  const day = addDays(dayOf(new Date()), -3);
  const mvr = apiClient(request, await newKey('--role', 'mvr'));
  const reported = await mvr.post('/api/v1/accidents', {
    ...{ kind: 2, number: '555001', date: day, eventDate: day, eventSettlement: '68134' },
    ...{ aPlate: 'CB5550XX', bPlate: 'CB7014XX', atFault: 'A' },
  });
  expect(reported.status).toBe(201);

  const page = await openAs(browser, 'registrar');
  const errors: Error[] = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto('/accidents/new');
  await expect(page.getByLabel(/^Kind/)).toBeEnabled();
  await page.getByLabel(/^Kind/).selectOption('3');
  await page.getByLabel(/^Number/).fill('GF-1');
  await page.getByLabel('Event date').fill(formatDay(day));
  await page.getByLabel('Place of the event').fill('68134');
  await page.getByRole('option', { name: /София/ }).click();
  await page.getByLabel('At fault').selectOption('B');
  await page.getByLabel('Vehicle A: plate or code').fill('св 7014 хх');
  await page.getByLabel('Vehicle B: plate or code').fill('CB5550XX');
  await page.getByLabel('Vehicle B: driver’s name').fill('Иван Примеров');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save' }).click();

  await expect(page.getByRole('heading', { level: 2, name: /^Protocol no. 555001/ })).toBeVisible();
  await expect(page.getByText('Uninsured at fault')).toBeVisible();
  await expect(page.getByText('Иван Примеров')).toHaveCount(0);
  await page.getByLabel('Purpose').fill('Case 12');
  await page.getByRole('button', { name: 'Show the parties' }).click();
  await expect(page.getByRole('cell', { name: 'Иван Примеров' })).toBeVisible();
  await expectAccessible(page);
  // The list of all countries is where the server's text and the browser's could differ.
  expect(errors).toEqual([]);

  const { body } = await mvr.get(`/api/v1/accidents/${reported.body.id}`);
  expect(body).toMatchObject({
    protocols: [{ origin: 'K' }, { origin: 'G' }],
    participants: [{ covers: [] }, { covers: [{ wholeDay: true }] }],
    findings: ['uninsured-at-fault'],
  });

  // The demo's double claim leads to its claims, and each of them back.
  await page.goto('/accidents');
  await page.getByLabel('Finding').selectOption('claimed-twice');
  await page.getByRole('button', { name: 'Show', exact: true }).click();
  await expect(page.getByRole('link', { name: /555001/ })).toHaveCount(0);
  await page
    .getByRole('link', { name: /1840101/ })
    .first()
    .click();
  await page.getByRole('link', { name: 'PTP-1840101/2' }).click();
  await page.getByRole('link', { name: 'Accident', exact: true }).click();
  await expect(page.getByText('Claimed twice')).toHaveCount(2);
});

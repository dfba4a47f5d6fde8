import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { addDays, dayOf, formatDay } from '@/domain/time';
import { inventEgn } from '@/services/demo/invent';
import { pagesOf } from '@/testing/pdf';
import { apiClient, newKey } from './api';
import { expectAccessible, openAs, sendFiles } from './pages';

const [egn, plate, number] = [inventEgn(9001), 'CB9001XX', 'JOURNEY-1'];
// Only a finished year moves the class, so the story lies in the past.
const on = (days: number) => addDays(dayOf(new Date()), days - 400);

test('a policy, an accident and a paid claim lead to a worse class and to a certificate that passes its check', async ({
  browser,
  request,
}) => {
  const insurer = await openAs(browser, 'insurer');
  await sendFiles(insurer, 'policies', {
    'policy.csv': `number,insurer_code,vin,plate,starts_at,ends_at,owner_id_type,owner_id,owner_name
      ${number},91,ZZJ00000000009001,${plate},${on(0)},${on(364)},egn,${egn},Мария Примерова`,
  });
  await insurer.getByRole('button', { name: /^Apply/ }).click();
  await expect(insurer.getByText('Applied', { exact: true }).first()).toBeVisible();

  const driver = await openAs(browser);
  async function ask(path: string, button: string) {
    await driver.goto(path);
    await driver.getByLabel('EGN, LNCh or EIK').fill(egn);
    await driver.getByLabel('Plate').fill(plate);
    await driver.getByLabel('Policy number').fill(number);
    await driver.getByRole('button', { name: button, exact: true }).click();
    return driver.getByRole('definition').first();
  }
  await expect(await ask('/bonus-malus', 'Check')).toHaveText('5');

  const police = apiClient(request, await newKey('--role', 'mvr'));
  const protocol = await police.post('/api/v1/accidents', {
    ...{ kind: 2, number: '9001', date: on(50), eventDate: on(50), eventSettlement: '68134', atFault: 'A' },
    ...{ aPlate: plate, aInsurerCode: '91', aPolicyNumber: number, bPlate: 'CB9002XX' },
  });
  expect(protocol.status).toBe(201);

  await insurer.goto('/claims');
  await expectAccessible(insurer);
  await insurer.getByRole('link', { name: 'New claim' }).click();
  await expect(insurer.getByLabel(/^Number/)).toBeEnabled();
  await insurer.getByLabel(/^Number/).fill('J-1');
  await insurer.getByLabel('Filed on').fill(formatDay(on(52)));
  await insurer.getByLabel('Policy number').fill(number);
  await insurer.getByLabel('Event date').fill(formatDay(on(50)));
  await insurer.getByLabel('Basis').selectOption('2');
  await insurer.getByLabel('Damaged object').fill('св 9002 хх');
  await insurer.getByLabel('First reserve').fill('1 200,00');
  await insurer.getByRole('button', { name: 'Save' }).click();
  await expect(insurer.getByRole('link', { name: /Protocol number: Basis 1, 2 or 3/ })).toBeVisible();
  await expectAccessible(insurer);
  await insurer.getByLabel('Protocol number').fill('9001');
  await insurer.getByRole('button', { name: 'Save' }).click();
  await expect(insurer.getByRole('heading', { name: 'Claim J-1' })).toBeVisible();

  await insurer.getByRole('button', { name: 'Add a movement' }).click();
  const dialog = insurer.getByRole('dialog');
  await expect(dialog.getByLabel(/^Reserve change/)).toHaveAccessibleDescription(/now 1,200\.00/);
  await dialog.getByLabel(/^Date/).fill(formatDay(on(80)));
  await dialog.getByLabel(/^Reserve change/).fill('-1200');
  await dialog.getByLabel(/^Payment/).fill('1150,40');
  await dialog.getByRole('button', { name: 'Add a movement' }).click();
  await expect(insurer.getByText('Closed', { exact: true })).toBeVisible();
  await expect(dialog).toBeHidden();
  await expectAccessible(insurer);

  const kfn = await openAs(browser, 'kfn');
  await kfn.goto('/messages');
  await kfn
    .getByRole('row', { name: /Claims registered late/ })
    .getByRole('link', { name: 'J-1' })
    .click();
  await kfn.locator(`a[href="/accidents/${protocol.body.id}"]`).click();
  await expect(kfn.getByRole('row', { name: /J-1/ })).toContainText('1,150.40');

  await expect(await ask('/bonus-malus', 'Check')).toHaveText('8');
  const issued = await ask('/claims-history', 'Issue the certificate');
  await expect(driver.getByRole('heading', { name: 'Settled claims: 1' })).toBeVisible();
  const code = await issued.innerText();
  const download = driver.waitForEvent('download');
  await driver.getByRole('button', { name: 'Download the PDF' }).click();
  const [text] = await pagesOf(await readFile(await (await download).path()));
  for (const part of ['Мария Примерова', formatDay(on(50)), code]) expect(text).toContain(part);

  await driver.goto('/claims-history/check');
  await driver.getByLabel('Check code').fill(code);
  await driver.getByRole('button', { name: 'Check' }).click();
  await expect(driver.getByText('The Fund issued a certificate with this code')).toBeVisible();
  await expect(driver.getByRole('main')).toContainText(formatDay(on(50)));
});

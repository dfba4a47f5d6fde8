import { expect, test } from '@playwright/test';
import iconv from 'iconv-lite';
import { dayOf, formatDay } from '@/domain/time';
import { demoLookups } from '@/services/demo/bonus-malus';
import { inventEik } from '@/services/demo/invent';
import { expectAccessible, openAs, sendFiles } from './pages';

const INSURER = 'ЗК „Пробна сигурност“ АД';

test("KFN's withdrawal reaches the public list through a registrar, and the history says why", async ({
  browser,
}) => {
  const [kfn, registrar, visitor] = [
    await openAs(browser, 'kfn'),
    await openAs(browser, 'registrar'),
    await openAs(browser),
  ];
  const publicRow = async () => {
    await visitor.goto('/insurers');
    await visitor.getByRole('searchbox').fill('ПРОБНА');
    await visitor.getByRole('button', { name: 'Show' }).click();
    await visitor.waitForURL(/q=/);
    return visitor.getByRole('row', { name: INSURER });
  };

  // As Bulgarian Excel saves it.
  const file = [
    'Държава;ЕИК;Промяна;Застраховка;Дата на решението;Решение №',
    `България;${inventEik(95)};Отнет лиценз;Гражданска отговорност;${formatDay(dayOf(new Date()))} г.;901-ОЗ`,
  ].join('\r\n');
  await sendFiles(kfn, 'licensing', { 'отнемане.csv': iconv.encode(file, 'windows-1251') });
  await expect(kfn.getByRole('row', { name: INSURER })).toContainText('Valid to: — →');
  await expectAccessible(kfn);
  await kfn.getByRole('button', { name: 'Submit for approval' }).click();
  await expect(kfn.getByText('Waiting for a registrar')).toBeVisible();
  await expect(kfn.getByRole('button', { name: 'Approve' })).toHaveCount(0);
  await expect(await publicRow()).toContainText('Licensed');

  await registrar.goto('/');
  await registrar.getByRole('link', { name: 'отнемане.csv' }).click();
  await registrar.getByRole('button', { name: 'Approve' }).click();
  await expect(registrar.getByText('The changes are in the register')).toBeVisible();
  await expect(await publicRow()).toContainText('Licence withdrawn');

  await registrar.goto('/insurers');
  await registrar.getByRole('link', { name: INSURER }).click();
  await expect(registrar.getByRole('row', { name: '901-ОЗ' })).toContainText('On time');
  await registrar.getByRole('link', { name: 'From the file отнемане.csv, sent by kfn@demo.example' }).click();
  await expect(registrar.getByRole('row', { name: INSURER })).toContainText('901-ОЗ');
});

test('a driver looks up a class, and the auditor finds that lookup and verifies the chain', async ({
  browser,
}) => {
  const [driver, auditor] = [await openAs(browser), await openAs(browser, 'auditor')];
  const { id, plate } = demoLookups.at(-1)!;
  await driver.setViewportSize({ width: 360, height: 740 });
  await driver.goto('/');
  await driver.getByRole('main').getByRole('link', { name: 'Bonus-malus class' }).click();
  await driver.locator('input[name=id]:visible').fill(id);
  await driver.locator('input[name=plate]:visible').fill(plate);
  await driver.locator('input[name=plate]:visible').press('Enter');
  await expect(driver.getByText('Next review').first()).toBeVisible();
  expect(driver.url()).not.toContain(id);

  await auditor.goto('/journal');
  await auditor.getByLabel('Type of identifier').selectOption('egn');
  await auditor.getByLabel('Identifier', { exact: true }).fill(id);
  await auditor.getByLabel('Role').selectOption('public');
  const searched = auditor.waitForResponse((response) => response.request().method() === 'POST');
  await auditor.getByRole('button', { name: 'Show' }).click();
  await searched;
  await auditor
    .getByRole('row', { name: /bonus-malus/i })
    .first()
    .getByRole('link')
    .click();
  await expect(auditor.getByRole('main')).toContainText(plate);

  await auditor.goto('/journal/verification');
  await auditor.getByRole('button', { name: 'Verify the chain' }).click();
  await expect(auditor.getByText('The journal is intact')).toBeVisible();
});

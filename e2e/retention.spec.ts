import { readFile } from 'node:fs/promises';
import { expect, test } from '@playwright/test';
import { demoPastOwners } from '@/services/demo/retention';
import { runCommand } from './harness/demo';
import { expectAccessible, openAs } from './pages';

test('an approved erasure forgets a former owner, and spares one who was put on hold after the report', async ({
  browser,
}) => {
  const [registrar, auditor] = [await openAs(browser, 'registrar'), await openAs(browser, 'auditor')];
  const { stdout } = await runCommand('job', 'run', 'retention');
  expect(stdout).toMatch(/^Nothing was erased\.[^]*policies: \d+ due, 1 on hold, 1 in an open claim or case/);

  await registrar.goto('/retention/holds');
  await registrar.getByRole('button', { name: 'Hold a person' }).click();
  const dialog = registrar.getByRole('dialog');
  await dialog.locator('[name=id]').fill(demoPastOwners[1]);
  await dialog.getByLabel('Reason').fill('Court order 7');
  await dialog.getByRole('button', { name: 'Hold a person' }).click();
  await expect(registrar.getByText('The hold is placed.')).toBeVisible();

  await registrar.goto('/retention');
  await expectAccessible(registrar);
  await registrar.getByRole('button', { name: 'Approve the erasure' }).click();
  await dialog.getByRole('button', { name: 'Approve the erasure' }).click();
  await expect(registrar.getByText('Done', { exact: true })).toBeVisible({ timeout: 30_000 });

  await auditor.goto('/journal/person-data');
  await auditor.getByLabel('Purpose').fill('Request for access');
  await auditor.locator('[name=id]').fill(demoPastOwners[0]);
  await auditor.getByRole('button', { name: 'Gather the data' }).click();
  await expect(auditor.getByText('Nothing is held about this person.')).toBeVisible();
  await auditor.locator('[name=id]').fill(demoPastOwners[1]);
  await auditor.getByRole('button', { name: 'Gather the data' }).click();
  await expect(auditor.getByRole('cell', { name: 'Legal holds' })).toBeVisible();
  const download = auditor.waitForEvent('download');
  await auditor.getByRole('button', { name: 'Download JSON' }).click();
  expect(await readFile(await (await download).path(), 'utf8')).toContain('"OLD-');
  await expect(auditor).toHaveURL(/person-data$/);

  await registrar.goto('/retention/holds');
  await registrar.getByLabel('Purpose').fill('Court order 8');
  await registrar.getByRole('button', { name: 'Show' }).click();
  const hold = registrar.getByRole('row', { name: demoPastOwners[1] });
  await hold.getByRole('button', { name: 'Lift' }).click();
  await dialog.getByLabel('Reason').fill('The case is closed');
  await dialog.getByRole('button', { name: 'Lift' }).click();
  await expect(hold).toContainText('The case is closed');
});

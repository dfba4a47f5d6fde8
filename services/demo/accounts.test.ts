import { beforeAll, expect, test } from 'vitest';
import { roles } from '@/domain/permissions';
import { answerTo, signedIn } from '@/testing/accounts';
import { withDatabase } from '@/testing/database';
import { claimInstallation } from '../installation';
import { DEMO_PASSWORD, loadDemoAccounts } from './accounts';
import { loadTable } from './load-table';

withDatabase();

beforeAll(async () => {
  await claimInstallation('demo');
  await loadTable('insurers', [
    { country: 'BG', identification_code: '999999995', name: 'Пример', insurer_code: 91 },
  ]);
});

test('the demo has an account for each role and a second registrar, however often it is loaded', async () => {
  const accounts = await loadDemoAccounts();
  expect(accounts.map(({ role }) => role).sort()).toEqual([...roles, 'registrar'].sort());
  expect(await loadDemoAccounts()).toEqual(accounts);
  for (const { email, password, actor } of accounts) {
    expect((await signedIn({ email, recoveryCodes: [] }, { password })).caller.actor).toMatchObject(actor);
  }
});

test('with no second factor, only a known device passes the limit on an account', async () => {
  await loadDemoAccounts();
  const account = { email: 'kfn@demo.example', recoveryCodes: [] };
  const { deviceProof } = await signedIn(account, { password: DEMO_PASSWORD });
  await Promise.all(Array.from({ length: 20 }, () => answerTo(account)));
  expect(await answerTo(account, { password: DEMO_PASSWORD })).toBe('rate-limited');
  expect(await answerTo(account, { password: DEMO_PASSWORD, deviceProof })).toBe('ok');
});

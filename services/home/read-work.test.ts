import { expect, test } from 'vitest';
import { enrolled, invited } from '@/testing/accounts';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad } from '@/testing/insurance';
import { issueKey } from '../clients/issue-key';
import { revokeKey } from '../clients/revoke-key';
import { showStatus } from '../status/read-status';
import { readWork } from './read-work';

withDatabase();

const admin = person('admin');
const setup = async () => (await showStatus(admin, {})).setup;

test('no step of the set-up is done in an empty database, and only the Fund is told', async () => {
  expect(Object.values(await setup())).not.toContain(true);
  expect((await readWork(person('registrar'), {})).setup).toEqual(await setup());
  expect((await readWork(person('kfn'), {})).setup).toBeNull();
});

test('the staff is there once an auditor and two registrars have accepted', async () => {
  await Promise.all([enrolled('auditor'), enrolled('registrar'), invited('registrar')]);
  expect((await setup()).staff).toBe(false);
  await enrolled('registrar');
  expect((await setup()).staff).toBe(true);
});

test('one insurer must have both a code and a licence, and a revoked key does not count', async () => {
  const header = 'country,identification_code,name,insurer_code,mtpl_from';
  await mustLoad('insurers', `${header}\nBG,999999995,Без лиценз,91,\nBG,990000910,Без код,,2020-01-01`);
  expect((await setup()).insurers).toBe(false);
  await mustLoad('insurers', `${header}\nBG,999999995,С лиценз,91,2020-01-01`);
  const { id } = await issueKey(admin, { name: 'Система', role: 'insurer', insurerCode: '91' });
  expect(await setup()).toMatchObject({ insurers: true, keys: true });
  await revokeKey(admin, { id, version: 1 });
  expect((await setup()).keys).toBe(false);
});

test('the gaps in the insurers’ records go to those who can fill them', async () => {
  await mustLoad('insurers', 'country,identification_code,name\nBG,999999995,Без адрес');
  expect((await readWork(person('kfn'), {})).insurers).not.toEqual([]);
  expect(await readWork(person('bureau'), {})).toMatchObject({ insurers: [], notices: [] });
});

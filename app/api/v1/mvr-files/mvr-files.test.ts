import { expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { requestOwners } from '@/services/uninsured/request-owners';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { vin } from '@/testing/insurance';
import { at } from '@/testing/policies';
import { feed, registrar, sweep } from '@/testing/uninsured';

withDatabase();

test('a file keeps the time of its first acknowledgement, under the same name as a message', async () => {
  await feed('2026-06-01', `Z1,${vin(1)},car`);
  await sweep('2026-06-02');
  const { id } = await requestOwners(registrar, {});
  const { key } = await issueKey(person('admin'), { name: 'MVR', role: 'mvr' });
  const waiting = async () => (await callApi('/mvr-files', { key })).body;
  expect(await waiting()).toMatchObject({ items: [{ id, acknowledgedAt: null }], next: null });

  // Sofia is three hours ahead in summer.
  const first = { id, acknowledgedAt: '2026-06-02T07:00:00.000Z' };
  for (const time of ['2026-06-02T10:00', '2026-06-02T11:00']) {
    const { body } = await at(time, () => callApi(`/mvr-files/${id}/acknowledgement`, { key, body: {} }));
    expect(body).toEqual(first);
  }
  expect((await waiting()).items).toMatchObject([first]);
});

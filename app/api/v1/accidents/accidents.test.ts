import { expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { loadRows, PROTOCOL } from '@/testing/accidents';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers } from '@/testing/insurance';

withDatabase();

test('a claim’s kind of damage is the annex’s number, in its accident as in its own answer', async () => {
  await loadInsurers();
  const { key } = await issueKey(person('admin'), { name: 'MVR', role: 'mvr' });
  const { id } = (await callApi('/accidents', { key, body: PROTOCOL })).body;
  await loadRows('claims', [
    {
      ...{ insurer_code: 'GF', number: 'C1', event_date: PROTOCOL.eventDate, filed_on: PROTOCOL.eventDate },
      ...{ reserve: 100, damage_kind: 2, basis: 2, protocol_number: PROTOCOL.number, plate: PROTOCOL.aPlate },
    },
  ]);
  const { claims } = (await callApi(`/accidents/${id}`, { key })).body;
  expect(claims).toMatchObject([{ number: 'C1', damageKind: 2 }]);
  expect((await callApi(`/claims/${claims[0].id}`, { key })).body.damageKind).toBe(2);
});

import { expect, test } from 'vitest';
import { issueKey } from '@/services/clients/issue-key';
import { callApi } from '@/testing/api';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { loadInsurers, mustLoad, vin } from '@/testing/insurance';

withDatabase();

test('a claim is reported, paid, corrected and read, with answers that match the document', async () => {
  await loadInsurers();
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nP,91,${vin(1)},2025-01-01,2025-12-31`,
  );
  const { key } = await issueKey(person('admin'), { name: 'System', role: 'insurer', insurerCode: '91' });
  const post = (path: string, body: object) => callApi(`/claims${path}`, { key, body });
  const claim = {
    number: '1',
    policyNumber: 'P',
    eventDate: '2025-03-01',
    filedOn: '2025-03-03',
    reserve: '900',
  };

  const { status, body } = await post('', { ...claim, insurerCode: '91' });
  expect([status, body.status]).toEqual([201, 0]);
  expect(await post('', { ...claim, reserve: '1' })).toMatchObject({
    status: 409,
    body: { code: 'claim-exists' },
  });

  const movement = { reference: 'A', date: '2025-04-01', reserveChange: '-900', payment: '850.5' };
  expect(await post(`/${body.id}/movements`, movement)).toMatchObject({
    status: 201,
    body: { status: 3, reserve: '0.00', paid: '850.50', currency: 'BGN' },
  });
  expect(await post(`/${body.id}/movements`, { ...movement, reference: 'B' })).toMatchObject({
    status: 422,
    body: { errors: [{ field: 'reserveChange', code: 'reserve-below-zero' }] },
  });
  expect(
    (await post('/batches', { claims: [claim], movements: [{ ...movement, claimNumber: '1' }] })).body,
  ).toMatchObject({
    claims: [{ id: body.id, outcome: 'unchanged' }],
    movements: [{ outcome: 'unchanged' }],
  });
  expect(await post(`/${body.id}/corrections`, { ...claim, damageKind: 2 })).toMatchObject({
    status: 200,
    body: { damageKind: 2 },
  });

  expect((await callApi(`/claims/${body.id}?asOf=2025-03-31`, { key })).body.reserve).toBe('900.00');
  expect((await callApi('/claims?status=3', { key })).body.items).toHaveLength(1);
  expect((await callApi('/claims?status=0', { key })).body.items).toEqual([]);
});

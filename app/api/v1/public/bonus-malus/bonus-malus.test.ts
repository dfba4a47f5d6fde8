import { expect, test } from 'vitest';
import { callApi } from '@/testing/api';
import { withDatabase } from '@/testing/database';
import { ANA, loadInsurers, loadScale, mustLoad, vin } from '@/testing/insurance';
import { at } from '@/testing/policies';

withDatabase();

test('a period runs twelve months from the first cover, and only a policy number shows it', async () => {
  await loadInsurers();
  await loadScale();
  await mustLoad(
    'policies',
    `number,insurer_code,vin,plate,starts_at,ends_at,owner_id_type,owner_id\nP1,91,${vin(1)},CB0001XX,2024-03-01,2025-02-28,egn,${ANA}`,
  );
  const pair = { idType: 'egn', id: ANA, plate: 'CB0001XX' };
  const lookUp = async (body: object) =>
    (await at('2025-06-01', () => callApi('/public/bonus-malus', { body }))).body;

  expect(await lookUp(pair)).not.toHaveProperty('periods');
  expect(await lookUp({ ...pair, policyNumber: 'P1' })).toMatchObject({
    class: '5',
    periods: [{ from: '2024-03-01', to: '2025-02-28', coverDays: 365, classBefore: '6', classAfter: '5' }],
  });
});

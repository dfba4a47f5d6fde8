import { expect, test } from 'vitest';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { mustLoad, vin } from '@/testing/insurance';
import { withInsurers } from '@/testing/policies';
import { readWork } from './read-work';

withDatabase();
const insurers = withInsurers();

test('a newly issued policy does not stand for the past ones', async () => {
  const isDone = async () => (await readWork(person('registrar'), {})).setup?.policies;
  await insurers.issue();
  expect(await isDone()).toBe(false);
  await mustLoad(
    'policies',
    `number,insurer_code,vin,starts_at,ends_at\nP-1,99,${vin(900)},2024-01-01,2024-12-31`,
  );
  expect(await isDone()).toBe(true);
});

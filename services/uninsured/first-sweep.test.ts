import { expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { vin } from '@/testing/insurance';
import { at, faults } from '@/testing/policies';
import { feed, statesOf } from '@/testing/uninsured';
import { runSweep } from './sweep';

withDatabase();

test('vehicles that were loaded before their policies open no case until a registrar confirms', async () => {
  await feed('2026-06-01', Array.from({ length: 501 }, (_, n) => `J${n},${vin(n)},car`).join('\n'));
  expect(await faults(at('2026-06-02T02:30', runSweep))).toEqual(['sweep-jump']);
  expect(await statesOf('J0')).toEqual([]);
});

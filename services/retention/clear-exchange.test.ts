import { readdirSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { withDatabase } from '@/testing/database';
import { at } from '@/testing/policies';
import { leaveInExchange, TODAY } from '@/testing/retention';
import { exchangeRoot } from '../uninsured/exchange-files';
import { clearExchange } from './clear-exchange';

withDatabase();

test('a file stays in the exchange folder for 90 days, and what lies beside the two directions is not ours', async () => {
  await at(TODAY, clearExchange);
  leaveInExchange('from-mvr/.owners-000001.csv.part', '', '2024-03-04');
  leaveInExchange('from-mvr/owners-000002.csv', '', '2024-03-05');
  leaveInExchange('to-mvr/owner-request-000001.csv', '', '2024-03-04');
  leaveInExchange('notes.txt', '', '2020-01-01');
  await at(TODAY, clearExchange);
  expect(readdirSync(exchangeRoot(), { recursive: true }).sort()).toEqual([
    'from-mvr',
    path.join('from-mvr', 'owners-000002.csv'),
    'notes.txt',
    'to-mvr',
  ]);
});

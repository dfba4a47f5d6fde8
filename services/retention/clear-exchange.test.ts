import { readdirSync } from 'node:fs';
import path from 'node:path';
import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { withDatabase } from '@/testing/database';
import { vin } from '@/testing/insurance';
import { at } from '@/testing/policies';
import { leaveInExchange, TODAY } from '@/testing/retention';
import { feed, mvr, registrar, sweep } from '@/testing/uninsured';
import { exchangeRoot } from '../uninsured/exchange-files';
import { acknowledgeMvrFile } from '../uninsured/mvr-files';
import { requestOwners } from '../uninsured/request-owners';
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

test('a file that MVR has yet to confirm stays whatever its age', async () => {
  await feed('2024-01-02', `Z1,${vin(1)},car`);
  await sweep('2024-01-02');
  const { id } = await at('2024-01-02', () => requestOwners(registrar, {}));
  const names = ['owner-request-000001.csv', 'owner-request-000001.csv.sha256'];
  for (const name of names) leaveInExchange(`to-mvr/${name}`, '', '2024-01-02');
  const left = () => readdirSync(path.join(exchangeRoot(), 'to-mvr')).sort();
  await at(TODAY, clearExchange);
  expect(left()).toEqual(names);
  await acknowledgeMvrFile(mvr, { id });
  await at(TODAY, clearExchange);
  expect(left()).toEqual([]);
});

test('only a clean-up that removed something is journalled', async () => {
  expect(
    await database().select().from(journalEntries).where(eq(journalEntries.event, 'clear-exchange')),
  ).toMatchObject([{ answer: '{"removed":2}' }, { answer: '{"removed":2}' }]);
});

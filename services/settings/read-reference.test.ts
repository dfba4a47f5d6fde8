import { expect, test } from 'vitest';
import { database, transaction } from '@/db/connection';
import { daysOff, settings } from '@/db/schema/settings';
import { withDatabase } from '@/testing/database';
import { mustLoad } from '@/testing/insurance';
import { beginChange } from '../history/begin-change';
import { operator } from '../use-case';
import { readReference } from './read-reference';

withDatabase();

const change: typeof transaction = (work) =>
  transaction(async (tx) => {
    await beginChange({ ...operator('job'), tx, event: 'issue-policy', now: new Date() });
    return work(tx);
  });

test('the reference data is kept until one of its tables changes', async () => {
  const first = await readReference(database());
  expect(await readReference(database())).toBe(first);

  await change((tx) => tx.insert(daysOff).values({ day: '2026-12-14', note: 'Test' }));
  expect((await readReference(database())).calendar.isWorkingDay('2026-12-14')).toBe(false);
  await mustLoad('settlements', 'code,name\n00014,Абланица');
  expect((await readReference(database())).places.get('00014')?.name).toBe('Абланица');
});

test('a change that is rolled back is forgotten', async () => {
  const { correctionHours } = (await readReference(database())).settings;
  const undone = change(async (tx) => {
    await tx.insert(settings).values({ name: 'correctionHours', value: 5 });
    expect((await readReference(tx)).settings.correctionHours).toBe(5);
    throw new Error('undone');
  });
  await expect(undone).rejects.toThrow('undone');
  expect((await readReference(database())).settings.correctionHours).toBe(correctionHours);
});

import { eq } from 'drizzle-orm';
import { beforeAll, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { database } from '@/db/connection';
import { firstAnswers } from '@/db/schema/idempotency';
import { journalEntries } from '@/db/schema/journal';
import { daysOff } from '@/db/schema/settings';
import { perProcess } from '@/domain/per-process';
import type { Caller } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { ANA } from '@/testing/insurance';
import { issueKey } from '../clients/issue-key';
import { atTime } from '../clock';
import { saveRecord } from '../history/save-record';
import { jobs } from '../jobs/jobs';
import { defineUseCase, operator } from '../use-case';

withDatabase();

const prepare = vi.fn(async () => void (await database().$count(daysOff)));
const write = defineUseCase({
  event: 'add-day-off',
  permission: 'keep-registers',
  input: z.object({ day: z.string(), refuse: z.boolean().optional() }),
  prepare,
  async run(context, { day, refuse }) {
    const { id } = await saveRecord(context, daysOff, { values: { day, note: 'Test' } });
    if (refuse) throw new Refusal('conflict');
    context.journal.concerns({ idType: 'egn', id: ANA });
    return { id, day };
  },
});

const clientIds: string[] = [];
beforeAll(async () => {
  for (const name of ['A', 'B'])
    clientIds.push((await issueKey(operator('command'), { name, role: 'registrar' })).id);
});

function send(key: string, input: Parameters<typeof write>[1], client = 0) {
  const idempotency = { clientId: clientIds[client]!, key, digest: async () => JSON.stringify(input) };
  return write({ ...person('registrar'), idempotency } satisfies Caller, input);
}

const written = (day: string) => database().$count(daysOff, eq(daysOff.day, day));

test('fifty at once give one effect, one preparation and fifty equal answers, each journalled alike', async () => {
  const answers = await Promise.all(Array.from({ length: 50 }, () => send('a', { day: '2030-01-02' })));
  expect(new Set(answers.map((answer) => JSON.stringify(answer))).size).toBe(1);
  expect(await written('2030-01-02')).toBe(1);
  expect(prepare).toHaveBeenCalledTimes(1);

  const entries = await database().select().from(journalEntries).where(eq(journalEntries.event, write.event));
  expect(entries.map(({ records, persons }) => [records, persons])).toEqual(
    Array(50).fill([[`days_off:${answers[0]!.id}`], [expect.stringContaining(ANA)]]),
  );
  expect(entries.filter(({ condition }) => condition?.includes('firstAnsweredAt'))).toHaveLength(49);
});

test('a request that another server answers meanwhile gets that answer', async () => {
  let rival: unknown;
  prepare.mockImplementationOnce(async () => {
    // Another server has queues of its own.
    perProcess('turns', () => new Map()).clear();
    rival = await send('b', { day: '2030-01-03' });
  });
  expect(await send('b', { day: '2030-01-03' })).toEqual(rival);
  expect(await written('2030-01-03')).toBe(1);
});

test('a key cannot serve another request, but another client may use the same key', async () => {
  await send('c', { day: '2030-01-04' });
  await expect(send('c', { day: '2030-01-07' })).rejects.toMatchObject({ code: 'idempotency-key-reused' });
  expect(await send('c', { day: '2030-01-07' }, 1)).toMatchObject({ day: '2030-01-07' });
});

test('a refusal is not stored, so the corrected request may use the same key', async () => {
  await expect(send('d', { day: '2030-01-08', refuse: true })).rejects.toMatchObject({ code: 'conflict' });
  expect(await send('d', { day: '2030-01-08' })).toMatchObject({ day: '2030-01-08' });
});

test('an answer that cannot be stored takes its effect with it', async () => {
  const idempotency = { clientId: crypto.randomUUID(), key: 'e', digest: async () => '' };
  await expect(write({ ...person('registrar'), idempotency }, { day: '2030-01-09' })).rejects.toThrow();
  expect(await written('2030-01-09')).toBe(0);
});

test('the clean-up job forgets an answer after four days', async () => {
  await atTime('2020-03-06T10:00Z', () => send('f', { day: '2030-01-10' }));
  const before = await database().$count(firstAnswers);
  await atTime('2020-03-10T09:59Z', () => jobs['clean-up'].run(''));
  expect(await database().$count(firstAnswers)).toBe(before);
  await atTime('2020-03-10T10:01Z', () => jobs['clean-up'].run(''));
  expect(await database().$count(firstAnswers)).toBe(before - 1);
});

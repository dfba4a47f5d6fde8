import { beforeEach, expect, it } from 'vitest';
import { database, transaction } from '@/db/connection';
import { withDatabase } from '@/testing/database';
import { emptyJournal, verify, writeEntries } from '@/testing/journal';
import { atTime } from '../clock';
import { addPartitions, addPartitionsAhead } from './partitions';

withDatabase();
beforeEach(emptyJournal);

const run = (statement: string) => database().$client.unsafe(statement);
const writeAt = (time: Date | string) => atTime(time, () => writeEntries(1));

async function places() {
  const rows = await run('select tableoid::regclass::text as name from journal_entries order by id');
  return rows.map(({ name }) => String(name).replace('journal_entries_', ''));
}

it('files an entry under its UTC quarter, and loses none whose quarter has no partition', async () => {
  await writeAt('2024-08-01');
  await addPartitions(new Date('2024-03-31'), new Date('2024-10-01'));
  for (const time of ['2024-03-31T23:59:59.999Z', '2024-04-01', '2024-08-02', '2024-12-31', '1971', '2222'])
    await writeAt(time);
  expect(await places()).toEqual(['other', '2024q1', '2024q2', 'other', '2024q4', 'other', 'other']);
  expect(await verify()).toMatchObject({ checked: 7, fault: null });
});

it('adds the next quarter while a writer’s transaction is open, and gives way to a long reader', async () => {
  const ahead = () => atTime('2023-01-31', addPartitionsAhead);
  const exists = async () => (await run(`select to_regclass('journal_entries_2023q2') as name`))[0]!.name;
  await transaction(async (reader) => {
    await reader.$client`select from journal_entries`;
    await ahead();
  });
  expect(await exists()).toBeNull();
  await transaction(async (writer) => {
    await writeEntries(1, writer);
    await Promise.all([ahead(), ahead()]);
  });
  expect(await exists()).toBe('journal_entries_2023q2');
});

it.each(['journal_entries_2022q1', 'journal_entries_other'])('guards %s under its own name', async (name) => {
  await addPartitions(new Date('2022-01-01'), new Date('2022-01-01'));
  await writeAt('2022-01-01');
  await writeAt('1999-01-01');
  for (const statement of [`update ${name} set door = 'api'`, `delete from ${name}`, `truncate ${name}`])
    await expect(run(statement)).rejects.toThrow('is not allowed');

  await run(`
    create temporary table copy on commit drop as table ${name}; update copy set id = 3;
    insert into ${name} overriding system value table copy`).simple();
  expect(await verify()).toMatchObject({ checked: 3, fault: null });
});

import { randomUUID } from 'node:crypto';
import { buffer } from 'node:stream/consumers';
import { read as readWorkbook, utils } from '@e965/xlsx';
import { desc, getTableColumns, getTableName } from 'drizzle-orm';
import { beforeEach, describe, expect, it } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import type { Caller } from '@/domain/permissions';
import { messages } from '@/messages';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { emptyJournal, tamper, verify, writeEntries } from '@/testing/journal';
import { listCarriers } from '../carriers/read-carriers';
import { saveCarrier } from '../carriers/save-carrier';
import { atTime } from '../clock';
import { registers } from '../imports/registers';
import { EntryDraft } from './entry-draft';
import { exportJournal } from './export-journal';
import { listEntries } from './list-entries';
import { readEntry } from './read-entry';
import { reportPerson } from './report-person';
import { summariseJournal } from './summarise-journal';

withDatabase();
beforeEach(emptyJournal);

const auditor = person('auditor');
const officer = person('mvr');
const insurer = person('insurer', randomUUID());
const driver = { idType: 'egn', id: '7501020018' } as const;
const recordId = randomUUID();

async function write(caller: Caller, condition: object, fill?: (entry: EntryDraft) => void) {
  const entry = new EntryDraft(caller, 'read-carrier', condition);
  fill?.(entry);
  await entry.write(database());
}

async function newest() {
  const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
  return entry!;
}

async function exported(caller: Caller, input: object): Promise<Record<string, unknown>[]> {
  return JSON.parse(
    String(await buffer((await exportJournal(caller, { format: 'json', ...input })).content)),
  );
}

describe('four entries of March', () => {
  beforeEach(async () => {
    await atTime('2026-03-01T21:59:59Z', () => write(officer, { ...driver, purpose: 'ПТП 12' }));
    await atTime('2026-03-01T22:00:00Z', () =>
      write(insurer, {}, (entry) => entry.gave('carriers', [{ id: recordId, version: 1 }])),
    );
    await atTime('2026-03-03T10:00:00Z', () => write(anyone, driver, (entry) => entry.refused('not-found')));
    await atTime('2026-03-04T10:00:00Z', () => write(officer, { ...driver, purpose: 'ПТП 13' }));
  });

  it.each([
    [{ actorName: officer.actor.name.toUpperCase() }, [4, 1]],
    [{ role: 'public' }, [3]],
    [{ insurerId: insurer.actor.insurerId }, [2]],
    [driver, [4, 3, 1]],
    [{ idType: 'eik', id: driver.id }, [4, 3, 1]],
    [{ recordId: `https://portal.example/carriers/${recordId}?asOf=1` }, [2]],
    [{ event: 'save-carrier' }, []],
    [{ outcome: 'refused' }, [3]],
    [{ since: '02.03.2026', until: '03.03.2026' }, [3, 2]],
  ])('are filtered by %o alike in the list and the export', async (filter, ids) => {
    const filters = { until: '2026-03-31', ...filter };
    await atTime('2026-04-02', async () => {
      expect((await listEntries(auditor, filters)).items.map(({ id }) => id)).toEqual(ids);
      expect((await exported(auditor, filters)).map(({ id }) => id)).toEqual(ids.toReversed());
    });
  });

  it('are not searched by an identifier without its type', async () => {
    await expect(listEntries(auditor, { id: driver.id })).rejects.toMatchObject({
      fields: [{ field: 'idType', code: 'required' }],
    });
  });

  it('show KFN only what insurers asked', async () => {
    const kfn = person('kfn');
    expect(await listEntries(kfn, {})).toMatchObject({ total: 1, items: [{ id: 2 }] });
    expect(await listEntries(kfn, { role: 'mvr' })).toMatchObject({ total: 0 });
    expect(await exported(kfn, {})).toMatchObject([{ id: 2 }]);
    expect(await readEntry(kfn, { id: 2 })).toMatchObject({ actorName: insurer.actor.name });
    await expect(readEntry(kfn, { id: 1 })).rejects.toMatchObject({ kind: 'not-found' });
  });

  it('journal their own reading, with the entries given and the persons revealed', async () => {
    await listEntries(auditor, { outcome: 'refused' });
    expect(await newest()).toMatchObject({ records: ['journal_entries:3'], persons: [] });
    await readEntry(auditor, { id: 1 });
    expect(await newest()).toMatchObject({ records: ['journal_entries:1'], persons: ['egn:7501020018'] });
    await exported(auditor, { asOf: '2026-03-02' });
    expect(await newest()).toMatchObject({
      actorName: auditor.actor.name,
      records: ['journal_entries:1', 'journal_entries:2'],
      persons: ['egn:7501020018'],
    });
  });

  it('tell who saw one person’s data', async () => {
    expect((await reportPerson(auditor, driver)).viewers).toMatchObject([
      {
        actorName: officer.actor.name,
        done: 2,
        refused: 0,
        firstAt: new Date('2026-03-01T21:59:59Z'),
        lastAt: new Date('2026-03-04T10:00:00Z'),
        purposes: ['ПТП 12', 'ПТП 13'],
      },
      { role: 'public', done: 0, refused: 1, purposes: [] },
    ]);
    expect(await newest()).toMatchObject({ event: 'report-person', persons: ['egn:7501020018'] });
  });

  it('are counted by Sofia day, beside the last verification', async () => {
    await atTime('2026-03-14T10:00:00Z', verify);
    const summary = await atTime('2026-03-14T11:00:00Z', () => summariseJournal(auditor, {}));
    expect(summary.days.map(({ entries }) => entries)).toEqual([1, 1, 1, 1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1]);
    expect(summary.days[2]).toEqual({ day: '2026-03-03', entries: 1, refusals: 1 });
    const at = new Date('2026-03-14T10:00:00Z');
    expect(summary).toMatchObject({
      unsealed: 1,
      oldestUnsealedAt: at,
      lastCheckpoint: { position: 4, at },
      lastVerification: { at, checked: 4, fault: null },
    });
  });
});

describe('the data given', () => {
  const registrar = person('registrar');

  it('has the values of the version given, and only of the fields given', async () => {
    const values = { eik: '175074752', name: 'Старо име', licenceNumber: '1', address: 'ул. Първа 1' };
    const { id } = await saveCarrier(registrar, { values });
    await write(officer, {}, (entry) => entry.gave('carriers', [{ id, version: 1 }], ['name']));
    await saveCarrier(registrar, { values: { ...values, name: 'Ново име' }, replaces: { id, version: 1 } });
    await write(officer, {}, (entry) => entry.gave('carriers', [{ id, version: 2 }], ['name']));

    const valuesOf = async (entry: number) =>
      (await readEntry(auditor, { id: entry })).given[0]!.records[0]!.values;
    expect(await valuesOf(2)).toEqual({ name: 'Старо име' });
    expect(await valuesOf(4)).toEqual({ name: 'Ново име' });
  });

  it('leaves out a sole trader’s number that the answer withheld', async () => {
    await saveCarrier(registrar, { values: { eik: driver.id, name: 'ЕТ Пример', licenceNumber: '2' } });
    await listCarriers(anyone, { q: 'ЕТ Пример' });
    const entry = JSON.stringify(await readEntry(auditor, { id: 2 }));
    expect(entry).toContain('"name":"ЕТ Пример"');
    expect(entry).not.toContain(driver.id);
  });

  it('opens no table but a register', async () => {
    await write(officer, {}, (entry) => entry.gave('settings', [{ id: recordId, version: 1 }], ['value']));
    expect((await readEntry(auditor, { id: 1 })).given).toMatchObject([{ fields: ['value'], columns: [] }]);
  });

  it('is capped on the screen and whole in Excel', async () => {
    const records = Array.from({ length: 2000 }, () => ({ id: randomUUID(), version: 1 }));
    await write(officer, {}, (entry) => entry.gave('carriers', records, ['name']));
    const [given] = (await readEntry(auditor, { id: 1 })).given;
    expect([given!.records.length, given!.total]).toEqual([50, 2000]);

    const { content } = await exportJournal(auditor, { format: 'xlsx', role: 'mvr' });
    const [sheet] = Object.values(readWorkbook(await buffer(content)).Sheets);
    const cells = utils.sheet_to_json<{ given: string }>(sheet!).map((row) => row.given);
    expect(Math.max(...cells.map(({ length }) => length))).toBeLessThan(32_768);
    expect(JSON.parse(cells.join(''))).toEqual([{ table: 'carriers', fields: ['name'], records }]);
  });

  it('does not stop a tampered entry from opening', async () => {
    await writeEntries(1);
    expect((await readEntry(auditor, { id: 1 })).given).toMatchObject([{ total: 1 }]);
    await tamper(`update journal_entries set given = 'x', condition = 'y' where id = 1`);
    expect(await readEntry(auditor, { id: 1 })).toMatchObject({ given: [], condition: 'y' });
  });
});

it('has a label for every table and column that an entry can show the values of', () => {
  const { fields, journalTerms, codes } = messages.bg;
  const tables = registers.flatMap((register) => register.tables);
  const labels = { ...fields, ...journalTerms, ...codes.journalTable };
  const names = tables.flatMap((table) => [getTableName(table), ...Object.keys(getTableColumns(table))]);
  expect(names.filter((name) => !(name in labels) && !['changeId', 'changedAt'].includes(name))).toEqual([]);
});

import { eq, sql } from 'drizzle-orm';
import { beforeAll, describe, expect, test } from 'vitest';
import { database, query, transaction } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { policies } from '@/db/schema/policies';
import { erasedIncome } from '@/db/schema/retention';
import { uninsuredCases } from '@/db/schema/uninsured';
import { vehicles } from '@/db/schema/vehicles';
import { defaultSettings } from '@/domain/settings';
import { loadRows } from '@/testing/accidents';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { brief, exported, load } from '@/testing/imports';
import { ANA, BORIS, loadInsurers, VERA, vin } from '@/testing/insurance';
import { tamper, verify } from '@/testing/journal';
import { at, faults } from '@/testing/policies';
import { approve, latestRun, retain, runJobOn, TODAY } from '@/testing/retention';
import { writeDirectly } from '@/testing/writes';
import { standingOn } from '../claims/standing';
import { inventEgn } from '../demo/invent';
import { beginChange } from '../history/begin-change';
import { fileRequest } from '../injured/file-request';
import { saveSettings } from '../settings/keep-settings';
import { operator } from '../use-case';
import { approveReport } from './approve-report';
import { eraseBatch } from './erase-batch';
import { holdPerson, holdPolicy, holdVehicle, liftHold } from './keep-holds';
import { searchHolds } from './search-holds';

withDatabase();
beforeAll(loadInsurers);

const registrar = person('registrar');
const reason = 'Дело 1';
let serial = 0;

/** A policy that ended in 2015, unless told otherwise. */
async function insure(more: object = {}) {
  const number = `P${++serial}`;
  const row = {
    number,
    insurer_code: '91',
    vin: vin(serial),
    plate: `A${serial}`,
    owner_id: inventEgn(serial),
    ...more,
  };
  await loadRows('policies', [
    { starts_at: '2015-01-01', ends_at: '2015-12-31', owner_id_type: 'egn', premium: '100', ...row },
  ]);
  return row;
}

async function claimUnder({ number }: { number: string }, ...movements: object[]) {
  const claim = {
    insurer_code: '91',
    number,
    policy_number: number,
    event_date: '2015-05-05',
    filed_on: '2015-05-05',
  };
  await loadRows('claims', [{ ...claim, reserve: '1000' }]);
  const common = { insurer_code: '91', claim_number: number, date: '2015-06-01' };
  if (movements.length > 0)
    await loadRows(
      'claim-movements',
      movements.map((movement, reference) => ({ ...common, reference, ...movement })),
    );
}

async function kept(...rows: { number: string }[]) {
  const numbers = (await database().select().from(policies)).map(({ number }) => number);
  return rows.map(({ number }) => numbers.includes(number));
}

const lineOf = (run: Awaited<ReturnType<typeof latestRun>>, name = 'policies') =>
  run.lines.find(({ category }) => category === name);

describe('the term', () => {
  test('is 7 years after a liability contract ends, and 5 for passenger cover', async () => {
    const rows = [
      await insure({ starts_at: '2017-01-01', ends_at: '2017-06-02' }),
      await insure({ starts_at: '2017-01-01', ends_at: '2017-06-03' }),
      await insure({ starts_at: '2017-01-01', ends_at: '2017-12-31', terminated_at: '2017-06-02' }),
      await insure({ kind: '2', starts_at: '2019-01-01', ends_at: '2019-06-02' }),
      await insure({ kind: '7', starts_at: '2019-01-01', ends_at: '2019-06-02' }),
      await insure({ kind: '2', starts_at: '2019-01-01', ends_at: '2019-06-03' }),
    ];
    await retain('2024-06-03');
    expect(await kept(...rows)).toEqual([false, true, false, false, false, true]);
  });

  test('is the longer of the two for a policy with both kinds of cover', async () => {
    const ended = (kind: string, year: number) =>
      insure({ kind, starts_at: `${year}-01-01`, ends_at: `${year}-12-31` });
    const sixYearsAgo = [await ended('3', 2017), await ended('4', 2017), await ended('5', 2017)];
    const eightYearsAgo = [await ended('1', 2015), await ended('2', 2015), await ended('3', 2015)];
    await saveSettings(person('admin'), { ...defaultSettings, passengerRetentionYears: 10 });
    await retain();
    await saveSettings(person('admin'), defaultSettings);
    expect(await kept(...eightYearsAgo)).toEqual([false, true, true]);
    await retain();
    expect(await kept(...eightYearsAgo, ...sixYearsAgo)).toEqual([false, false, false, true, true, true]);
  });

  test('is a setting, whose default the database shares', async () => {
    const limits = await query(
      database(),
      sql`select to_jsonb(term) as term from retention_limits(${TODAY}) term`,
    );
    expect(limits).toEqual([
      {
        term: {
          liability: '2017-06-03',
          passenger: '2019-06-03',
          journal: '2017-06-03',
          upload: '2024-03-05',
        },
      },
    ]);
    expect(defaultSettings).toMatchObject({
      liabilityRetentionYears: 7,
      passengerRetentionYears: 5,
      journalRetentionYears: 7,
      uploadRetentionDays: 90,
    });

    const policy = await insure();
    await approve();
    await saveSettings(person('admin'), { ...defaultSettings, liabilityRetentionYears: 10 });
    await runJobOn();
    await saveSettings(person('admin'), defaultSettings);
    expect(await kept(policy)).toEqual([true]);
    await retain();
  });

  test('is never cut short by a clock that runs ahead', async () => {
    const policy = await insure({ starts_at: '2070-01-01', ends_at: '2070-12-31' });
    const due = await query(
      database(),
      sql`select from past_term('policies', '2090-01-01') join policies on id::text = record_id where number = ${policy.number}`,
    );
    expect(due).toEqual([]);
  });
});

describe('a run', () => {
  test('only reports until it is approved, and a replaced report cannot be approved', async () => {
    const policy = await insure();
    const [first, second] = [await runJobOn(), await runJobOn()];
    expect(lineOf(second)).toMatchObject({ due: 1, erased: 0 });
    expect(await kept(policy)).toEqual([true]);
    expect(await faults(approveReport(registrar, first))).toEqual(['report-moved-on']);
    await retain();
  });

  test('erases no more than was approved and is still due', async () => {
    const rows = [await insure(), await insure(), await insure()];
    await approve();
    rows.push(await insure());
    const hold = await holdPolicy(registrar, { insurerCode: '91', policyNumber: rows[1]!.number, reason });
    await claimUnder(rows[2]!, { reserve_change: '-1000' });
    expect(lineOf(await runJobOn())).toMatchObject({ due: 3, erased: 1 });
    expect(await kept(...rows)).toEqual([false, true, true, true]);
    await liftHold(registrar, { replaces: hold, reason });
    await retain();
    expect(await kept(...rows)).toEqual([false, false, false, false]);
  });

  test('that was cut short is finished by two jobs at once, which count each premium once', async () => {
    const rows = [];
    for (let count = 0; count < 3; count++)
      rows.push(await insure({ starts_at: '2011-01-01', ends_at: '2011-12-31' }));
    const { id } = await approve();
    const step = () => eraseBatch(operator('job'), { id, size: 1 });
    await at(TODAY, step);
    expect((await kept(...rows)).filter(Boolean)).toHaveLength(2);
    await at(TODAY, () =>
      Promise.all(
        [1, 2].map(async () => {
          while (await step());
        }),
      ),
    );
    expect(lineOf(await latestRun())).toMatchObject({ due: 3, erased: 3 });
    const totals = await database().select().from(erasedIncome).where(eq(erasedIncome.year, 2011));
    expect(totals.map(({ amount }) => amount)).toEqual(['100.00', '100.00', '100.00']);
  });

  test('leaves no way back for a policy, whose premium would count twice, but frees its number for another year', async () => {
    const row = await insure();
    await retain(TODAY);
    const file = (year: number) =>
      `number,insurer_code,vin,starts_at,ends_at,premium\n${row.number},91,${row.vin},${year}-01-01,${year}-12-31,100`;
    expect(brief((await load('policies', file(2015))).refused)).toEqual(['2 number policy-erased']);
    expect(await kept(row)).toEqual([false]);
    expect(await load('policies', file(2025))).toMatchObject({ added: 1, refused: [] });
  });
});

describe('what keeps a record', () => {
  test('a hold on a person, a vehicle or a policy, until it is lifted', async () => {
    const rows = [await insure({ owner_id: ANA }), await insure(), await insure()];
    const offence = {
      person_id_type: 'egn',
      category: 'speeding',
      committed_on: '2015-02-02',
      final_on: '2015-03-03',
    };
    await loadRows('offences', [
      { ...offence, number: 'N1', person_id: ANA, plate: 'B1' },
      { ...offence, number: 'N2', person_id: VERA, plate: rows[1]!.plate },
      { ...offence, number: 'N3', person_id: VERA, plate: 'B1' },
    ]);
    const holds = [
      await holdPerson(registrar, { idType: 'egn', id: ANA, reason }),
      await holdVehicle(registrar, { vin: rows[1]!.vin, reason }),
      await holdPolicy(registrar, { insurerCode: '91', policyNumber: rows[2]!.number, reason }),
    ];
    expect(lineOf(await retain())).toMatchObject({ due: 0, held: 3 });
    expect((await exported('offences')).map(({ number }) => number).sort()).toEqual(['N1', 'N2']);

    for (const replaces of holds) await liftHold(registrar, { replaces, reason: 'Приключено' });
    expect(await faults(liftHold(registrar, { replaces: holds[0]!, reason }))).toEqual([
      'hold-already-lifted',
    ]);
    const { items } = await searchHolds(registrar, { q: ANA, purpose: 'Проверка' });
    expect(items).toMatchObject([{ history: [{ reason }, { reason: 'Приключено' }] }]);
    await retain();
    expect(await kept(...rows)).toEqual([false, false, false]);
    expect((await searchHolds(registrar, { purpose: 'Проверка' })).items).toEqual([]);
  });

  test('a hold must name something', async () => {
    expect(await faults(holdVehicle(registrar, { reason }))).toEqual(['vin hold-needs-vehicle']);
    expect(await faults(holdPolicy(registrar, { insurerCode: '91', policyNumber: 'X', reason }))).toEqual([
      'policyNumber hold-needs-policy',
    ]);
  });

  test('a claim of status 0 or 1, as the claims register has it', async () => {
    const refusal = { reserve_change: '-1000', refused_on: '2015-06-01' };
    const ledgers = [
      [],
      [{ reserve_change: '-400', payment: '400' }],
      [refusal, { date: '2015-07-01', reserve_change: '10', reopened_on: '2015-07-01' }],
      [refusal],
      [{ reserve_change: '-1000', payment: '900' }],
    ];
    const rows = [];
    for (const ledger of ledgers) await claimUnder((rows[rows.length] = await insure()), ...ledger);
    const differing = sql`select from claims, lateral (${standingOn(sql`claims`, TODAY)}) standing
      where claim_is_open(claims, ${TODAY}) <> (status in ('0', '1'))`;
    expect(await query(database(), differing)).toEqual([]);
    expect(lineOf(await retain(), 'claims')).toMatchObject({ open: 3, erased: 2 });
    expect(await kept(...rows)).toEqual([true, true, true, false, false]);
  });

  test('an injured person’s request that is not yet answered', async () => {
    const policy = await insure();
    const applicant = {
      applicantName: 'Стоян Заявителов',
      applicantAddress: 'ул. Примерна 1',
      applicantCountry: 'BG',
    };
    const request = {
      injuredOn: '2015-05-05',
      plate: policy.plate,
      injuryPlace: 'София',
      wasPassenger: false,
      letterLanguage: 'bg',
    };
    await at('2022-05-03', () => fileRequest(anyone, { ...request, ...applicant }));
    expect(lineOf(await retain(), 'injured_requests')).toMatchObject({ due: 0, open: 1 });
    expect(await kept(policy)).toEqual([true]);
  });

  test('an open case of an uninsured vehicle', async () => {
    const policy = await insure();
    await loadRows('vehicles', [{ plate: policy.plate, vin: policy.vin, kind: 'car' }]);
    const [vehicle] = await database().select().from(vehicles);
    const openedAt = new Date('2016-01-02');
    await writeDirectly((tx) =>
      tx.insert(uninsuredCases).values({ vehicleId: vehicle!.id, state: 'held', openedAt }),
    );
    await retain();
    expect([await kept(policy), await database().$count(uninsuredCases)]).toEqual([[true], 1]);
    await writeDirectly((tx) => tx.update(uninsuredCases).set({ state: 'closed', closedAt: openedAt }));
    await retain();
    expect([await kept(policy), await database().$count(uninsuredCases)]).toEqual([[false], 0]);
  });

  test('a person’s live policy stays whole, with the journal’s entries about them', async () => {
    const owner = { owner_id: BORIS, owner_name: 'Борис Останалов' };
    const [old, live] = [
      await insure(owner),
      await insure({ ...owner, starts_at: '2024-01-01', ends_at: '2024-12-31' }),
    ];
    const own = async () => (await exported('policies')).filter(({ owner_id }) => owner_id === BORIS);
    await searchHolds(registrar, { purpose: `За ${BORIS}` });
    const before = await own();
    await retain();
    expect(await kept(old, live)).toEqual([false, true]);
    expect(await own()).toEqual(before.filter(({ number }) => number === live.number));
    expect(await database().$count(journalEntries, eq(journalEntries.purpose, `За ${BORIS}`))).toBe(1);
  });
});

describe('the database', () => {
  const run = (statement: string) => transaction((tx) => tx.$client.unsafe(statement));

  test.each([
    `delete from policy_parties`,
    `update changes set reason = null`,
    `select erase_rows('offences', 'id', '{}')`,
    `select erase_policies(array(select id from policies))`,
    `do $$ begin execute 'delete from record_versions -- erase_expired('; end $$`,
    `insert into erasure_traces values ('person', '${BORIS}')`,
    `insert into retention_items select id, 'journal_entries', '1', true from retention_runs`,
  ])('refuses %s', (statement) => expect(run(statement)).rejects.toThrow('is not allowed'));

  test('keeps a term of at least a year, whatever was written past the admin’s form', async () => {
    const limit = transaction(async (tx) => {
      await beginChange({ ...operator('command'), tx, event: 'save-settings', now: new Date() });
      await tx.execute(sql`
        insert into settings (name, value) values ('journalRetentionYears', '-1')
        on conflict (name) do update set value = excluded.value`);
      const [row] = await query(
        tx,
        sql`select retention_limit('journalRetentionYears', '2024-06-03')::text as day`,
      );
      // Thrown, so that the setting is rolled back.
      throw row;
    });
    await expect(limit).rejects.toEqual({ day: '2023-06-03' });
  });

  test('erases nothing for a run that is not approved, nor a record in its term that was slipped into one', async () => {
    await insure();
    const live = await insure({ starts_at: '2024-01-01', ends_at: '2024-12-31' });
    const { id } = await runJobOn();
    await expect(run(`select erase_expired('${id}', 'policies', '{}', '{}', '${TODAY}')`)).rejects.toThrow(
      'not approved',
    );
    await run(
      `insert into retention_items select '${id}', 'policies', id from policies where number = '${live.number}'`,
    );
    await approveReport(registrar, { id });
    expect(lineOf(await runJobOn())).toMatchObject({ erased: 1 });
    expect(await kept(live)).toEqual([true]);
  });
});

describe('the journal', () => {
  test('loses personal values past their own term, but not those about a person on hold', async () => {
    await at('2016-01-04', async () => {
      await searchHolds(registrar, { q: 'none', purpose: 'Стара' });
      await holdPerson(registrar, { idType: 'egn', id: VERA, reason });
    });
    expect(lineOf(await retain(), 'journal_entries')).toMatchObject({ due: 1, held: 1, erased: 1 });
    expect(await database().$count(journalEntries, eq(journalEntries.purpose, 'Стара'))).toBe(0);
    expect((await verify()).fault).toBeNull();
  });

  test('tells lawful erasure from a value put into an erased entry, and from a mark copied to another', async () => {
    const [erased] = await database()
      .select()
      .from(journalEntries)
      .where(sql`salt is null`);
    await tamper(`update journal_entries set purpose = 'Друга' where id = ${erased!.id}`);
    expect((await verify()).fault).toMatchObject({ kind: 'personal-values-altered', entryId: erased!.id });
    await tamper(`update journal_entries set purpose = null where id = ${erased!.id}`);

    const [whole] = await database()
      .select()
      .from(journalEntries)
      .where(sql`salt is not null`);
    await tamper(`update journal_entries set (actor_name, address, purpose, condition, answer, persons, salt, erasure_mark) =
      (select actor_name, address, purpose, condition, answer, persons, salt, erasure_mark from journal_entries where id = ${erased!.id})
      where id = ${whole!.id}`);
    expect((await verify()).fault).toMatchObject({ kind: 'personal-values-altered', entryId: whole!.id });
  });
});

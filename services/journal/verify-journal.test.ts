import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { BinaryRows } from '@/db/binary-rows';
import { database } from '@/db/connection';
import { withDatabase } from '@/testing/database';
import { emptyJournal, tamper, verify, writeEntries } from '@/testing/journal';
import { config } from '../config';
import { CHAINED, nextLink, ORIGIN } from './chain';
import { checkpointFile } from './checkpoint-file';
import { sealJournal } from './seal-journal';

withDatabase();

// Entries 1 to 9 stand at positions 1 to 9, with checkpoints at 3, 6 and 9.
beforeEach(async () => {
  await emptyJournal();
  for (let round = 0; round < 3; round++) {
    await writeEntries(3);
    await sealJournal();
  }
});

async function expectFault(kind: string, entryId: number | null, position = entryId) {
  expect((await verify()).fault).toEqual({ kind, entryId, position });
}

function copyOfEntry(from: number, to: number) {
  return `
    create temporary table copy on commit drop as select * from journal_entries where id = ${from};
    update copy set id = ${to};
    insert into journal_entries overriding system value select * from copy;`;
}

/** What someone with the source code and the database, but not the key, can do. */
async function recomputeChain() {
  const entries = await BinaryRows.open(
    database().$client,
    `select id, ${CHAINED.join()} from journal_entries order by id`,
  );
  const seals: string[] = [];
  for (let link = ORIGIN; entries.next() || (await entries.refill());) {
    link = nextLink(link, entries.row);
    seals.push(`(${link.position}, ${entries.row.bigint(0)}, '\\x${link.hash}')`);
  }
  await tamper(`delete from journal_seals; insert into journal_seals values ${seals.join()}`);
}

it('finds an untouched journal intact, sealing what is pending first', async () => {
  await writeEntries(2);
  expect(await verify()).toMatchObject({ checked: 11, checkpoint: { position: 11 }, fault: null });
  expect(await verify()).toMatchObject({ checked: 12, fault: null });
});

describe('an edited entry', () => {
  it.each([
    `at = at + interval '1 millisecond'`,
    `event = 'read-carrier'`,
    `outcome = 'refused'`,
    `refusal = 'forbidden'`,
    `door = 'api'`,
    `role = 'kfn'`,
    `actor_id = null`,
    `insurer_id = gen_random_uuid()`,
    `records = '{}'`,
    `records = array[records]`,
    `given = '[]'`,
    `commitment = sha256('')`,
  ])('is named after %s', async (change) => {
    await tamper(`update journal_entries set ${change} where id in (5, 8)`);
    expect(await verify()).toMatchObject({
      checked: 4,
      checkpoint: { position: 3 },
      fault: { kind: 'entry-altered', entryId: 5, position: 5 },
    });
  });

  it.each([
    `actor_name = 'someone@example.test'`,
    `address = '192.0.2.9'`,
    `purpose = 'another'`,
    `condition = '{}'`,
    `answer = '1'`,
    `persons = '{}'`,
    `actor_name = null, address = null, purpose = null, condition = null, persons = null, salt = null`,
  ])('is named after the personal change %s', async (change) => {
    await tamper(`update journal_entries set ${change} where id = 5`);
    await expectFault('personal-values-altered', 5);
  });
});

describe('a deleted entry', () => {
  it('is named when its seal remains', async () => {
    await tamper('delete from journal_entries where id = 5');
    await expectFault('entry-missing', 5);
  });

  it('is named when its seal went with it', async () => {
    await tamper('delete from journal_entries where id = 5; delete from journal_seals where entry_id = 5');
    await expectFault('chain-cut', 5);
  });

  it('is named when it was still waiting for its seal', async () => {
    await writeEntries(2);
    await tamper('delete from journal_entries where id = 10');
    await expectFault('entry-missing', 10);
  });
});

describe('reordered entries', () => {
  it('are named when their ids were swapped', async () => {
    await tamper(`
      create temporary table pair on commit drop as select * from journal_entries where id in (4, 7);
      update pair set id = 11 - id;
      delete from journal_entries where id in (4, 7);
      insert into journal_entries overriding system value select * from pair`);
    await expectFault('entry-altered', 4);
  });

  it('are named when their seals changed places', async () => {
    await tamper(`
      update journal_seals set position = -position where position in (4, 7);
      update journal_seals set position = 11 + position where position < 0`);
    await expectFault('entry-moved', 4);
  });
});

describe('a cut tail', () => {
  const cutAll = `
    delete from journal_entries where id > 7;
    delete from journal_seals where position > 7;
    delete from journal_checkpoints where position > 7`;

  it('is named when only the entries went', async () => {
    await tamper('delete from journal_entries where id > 7');
    await expectFault('entry-missing', 8);
  });

  it('is named when the seals and the database’s checkpoints went too', async () => {
    await tamper(cutAll);
    await expectFault('chain-cut', 8);
  });

  it('stays visible after new entries are sealed', async () => {
    await tamper(cutAll);
    await writeEntries(5);
    await sealJournal();
    await expectFault('chain-cut', 8);
  });

  it('is named when the whole journal went', async () => {
    await tamper('truncate journal_entries, journal_seals, journal_checkpoints');
    await expectFault('chain-cut', 1);
  });
});

describe('an entry slipped in', () => {
  it('is named when it has no seal', async () => {
    await tamper(copyOfEntry(2, 100));
    await expectFault('entry-unsealed', 100, null);
  });

  it.each([5, 9])('is named when it shares the id %i, at another time', async (id) => {
    await tamper(copyOfEntry(id, id).replace('set id', `set at = at + interval '1 second', id`));
    expect((await verify()).fault).toMatchObject({ entryId: id });
  });

  it('is named when its id is below every sealed one', async () => {
    await tamper(copyOfEntry(2, -1));
    await expectFault('entry-unsealed', -1, null);
  });

  it('is named when it has a seal that nobody signed', async () => {
    await tamper(copyOfEntry(2, 100));
    await recomputeChain();
    await expectFault('chain-unsigned', 100, 10);
  });
});

describe('without the key', () => {
  it('a recomputed chain fails from the first entry after the last good checkpoint', async () => {
    await tamper(`update journal_entries set door = 'api' where id = 5; delete from journal_checkpoints`);
    await recomputeChain();
    await expectFault('chain-rewritten', 4);
  });

  it('a checkpoint cannot be forged to match a recomputed chain', async () => {
    await tamper(`update journal_entries set door = 'api' where id = 7`);
    await recomputeChain();
    await tamper(
      'update journal_checkpoints c set hash = s.hash from journal_seals s where s.position = c.position',
    );
    writeFileSync(checkpointFile(), '');
    await expectFault('checkpoint-forged', 7);
  });

  it('a forged checkpoint past the end is reported, and never filed', async () => {
    const before = readFileSync(checkpointFile(), 'utf8');
    await tamper(`
      insert into journal_checkpoints (position, hash, at, entries, key_id, signature)
      select 50, hash, at, entries, key_id, signature from journal_checkpoints where position = 9`);
    await expectFault('checkpoint-forged', null, 10);
    expect(readFileSync(checkpointFile(), 'utf8')).toBe(before);
  });
});

describe('the checkpoint file', () => {
  it('is reported missing until someone puts one back', async () => {
    rmSync(checkpointFile());
    await expectFault('checkpoint-file-missing', 1);
    await expectFault('checkpoint-file-missing', 1);
    await expect(sealJournal()).rejects.toMatchObject({ code: 'checkpoint-file-missing' });
    writeFileSync(checkpointFile(), '');
    expect(await verify()).toMatchObject({ checked: 11, fault: null });
  });

  it('is not missed on a machine that leaves sealing to another, which seals nothing', async () => {
    rmSync(checkpointFile());
    await writeEntries(1);
    config().JOURNAL_SEALER = 'elsewhere';
    onTestFinished(() => void (config().JOURNAL_SEALER = 'here'));
    expect(await verify()).toMatchObject({ checked: 9, fault: null, withFile: false });
    await tamper(`update journal_entries set door = 'api' where id = 5`);
    await expectFault('entry-altered', 5);
  });

  it('is reported when a line is unreadable', async () => {
    writeFileSync(
      checkpointFile(),
      readFileSync(checkpointFile(), 'utf8').replace('journal-v1 6', 'journal'),
    );
    await expectFault('checkpoint-file-damaged', 4);
  });
});

import { desc } from 'drizzle-orm';
import { beforeEach, expect, it } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { emptyJournal, restoreTo, sealEntries, tamper, verify } from '@/testing/journal';
import { atTime } from '../clock';
import { operator } from '../use-case';
import { acceptLoss } from './accept-loss';
import { summariseJournal } from './summarise-journal';

withDatabase();

const hour = (number: number) => new Date(Date.UTC(2026, 2, 1, number));
const accept = (positions: string) =>
  acceptLoss(operator('command'), { positions, purpose: 'Restored after a fire' });

// Checkpoints at 3, 6 and 9, signed at 1, 2 and 3 o'clock.
beforeEach(async () => {
  await emptyJournal();
  for (const number of [1, 2, 3]) await atTime(hour(number), () => sealEntries(3));
});

it('names the lost tail, before and after sealing has gone on', async () => {
  await restoreTo(3);
  const verdict = {
    checked: 3,
    fault: { kind: 'chain-cut', position: 4 },
    missing: { first: 4, last: 9, after: hour(1), until: hour(3) },
  };
  expect(await verify()).toMatchObject(verdict);
  await sealEntries(2);
  expect(await verify()).toMatchObject(verdict);
  expect((await summariseJournal(person('auditor'), {})).lastVerification).toMatchObject(verdict);
});

it('journals the acceptance, lists the loss for ever, and checks what comes after it', async () => {
  await restoreTo(3);
  await accept('4-9');
  const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
  expect(entry).toMatchObject({
    event: 'accept-journal-loss',
    outcome: 'done',
    purpose: 'Restored after a fire',
  });
  expect(await verify()).toMatchObject({
    checked: 4,
    checkpoint: { position: 10 },
    fault: null,
    losses: [{ first: 4, last: 9 }],
  });

  await tamper(`update journal_entries set door = 'api' where id = ${entry!.id}`);
  expect((await verify()).fault).toEqual({ kind: 'entry-altered', entryId: 4, position: 10 });
});

it('takes a second restore as a loss of its own', async () => {
  await restoreTo(6);
  await accept('7-9');
  await sealEntries(1);
  await sealEntries(2);
  await restoreTo(11);
  expect(await verify()).toMatchObject({ losses: [{ first: 7 }], missing: { first: 12, last: 13 } });
  await accept('12-13');
  expect(await verify()).toMatchObject({ fault: null, losses: [{ first: 7 }, { first: 12 }] });
});

it('accepts only the very positions that are missing, and only whole checkpoints', async () => {
  await restoreTo(6);
  await expect(accept('4-9')).rejects.toMatchObject({ code: 'journal-other-loss' });
  await restoreTo(5);
  await expect(accept('6-9')).rejects.toMatchObject({ code: 'journal-fault-not-a-loss' });
  await emptyJournal();
  await expect(accept('1-1')).rejects.toMatchObject({ code: 'journal-nothing-lost' });
});

it('cannot be widened from the database to hide more', async () => {
  await restoreTo(6);
  await accept('7-9');
  await tamper(`
    delete from journal_entries where id between 4 and 6; delete from journal_seals where position between 4 and 6;
    delete from journal_checkpoints where position = 6; update journal_losses set first = 4`);
  expect(await verify()).toMatchObject({ fault: { kind: 'chain-cut', position: 4 }, losses: [] });
});

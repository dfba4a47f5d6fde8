import { randomUUID } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { beforeAll, beforeEach, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { outgoingMessages } from '@/db/schema/messages';
import type { Caller } from '@/domain/permissions';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { licensedInsurer, systemOf } from '@/testing/mvr';
import { atTime } from '../clock';
import { EntryDraft } from '../journal/entry-draft';
import { acknowledgeMessage, listMessages, pollMessages } from './feed';
import { sendMessage } from './send-message';

withDatabase();

let ours: Caller;
let theirs: Caller;

beforeAll(async () => {
  ours = systemOf(await licensedInsurer('91'));
  theirs = systemOf(await licensedInsurer('92'));
});
beforeEach(async () => void (await database().delete(outgoingMessages)));

async function send({ actor: { insurerId } }: Caller, ...policyNumbers: string[]) {
  const context = {
    tx: database(),
    now: new Date('2026-11-02T08:00Z'),
    journal: new EntryDraft(ours, 'run-job', {}),
  };
  const to = insurerId ? ({ recipient: 'insurer', insurerId } as const) : ({ recipient: 'kfn' } as const);
  for (const policyNumber of policyNumbers) {
    const body = { policyId: randomUUID(), objectId: randomUUID(), policyNumber, plate: 'CB7000XX' };
    await sendMessage(context, { ...to, type: 'vehicle-unconfirmed', body });
  }
}

const waitingFor = async (caller: Caller) => (await pollMessages(caller, {})).items;
const numbersOf = (items: { body: { policyNumber: string } }[]) => items.map(({ body }) => body.policyNumber);

test('each body gets only its own messages, and each insurer too', async () => {
  await send(ours, 'ours');
  await send(theirs, 'theirs');
  await send(person('kfn'), 'for KFN');
  expect(numbersOf(await waitingFor(ours))).toEqual(['ours']);
  expect(numbersOf(await waitingFor(person('kfn')))).toEqual(['for KFN']);
  await expect(waitingFor(person('mvr'))).rejects.toMatchObject({ kind: 'forbidden' });
});

test('messages come in the order sent, and a cursor survives the acknowledgement of its message', async () => {
  const numbers = Array.from({ length: 30 }, (_, index) => String(index));
  await send(ours, ...numbers);
  const first = await pollMessages(ours, {});
  await acknowledgeMessage(ours, { id: first.next! });
  const second = await pollMessages(ours, { cursor: first.next });
  expect(numbersOf([...first.items, ...second.items])).toEqual(numbers);
  expect(second.next).toBeNull();
});

test('a message is offered under one id until it is acknowledged, and a repeat changes nothing', async () => {
  await send(ours, 'first', 'second');
  const [first, second] = await waitingFor(ours);
  expect(await waitingFor(ours)).toEqual([first, second]);

  const acknowledge = () => acknowledgeMessage(ours, { id: first!.id });
  const receipt = { id: first!.id, acknowledgedAt: new Date('2026-11-03T08:00Z') };
  expect(await atTime(receipt.acknowledgedAt, acknowledge)).toEqual(receipt);
  expect(await atTime('2026-11-04T08:00Z', acknowledge)).toEqual(receipt);
  expect(await waitingFor(ours)).toEqual([second]);
  expect((await listMessages(ours, { state: 'acknowledged' })).items).toMatchObject([receipt]);
});

test('nobody else can acknowledge a message: not another insurer, a state body or an intermediary', async () => {
  await send(ours, 'ours');
  const [message] = await waitingFor(ours);
  for (const other of [theirs, person('kfn')]) {
    await expect(acknowledgeMessage(other, message!)).rejects.toMatchObject({ kind: 'not-found' });
  }
  const intermediary = systemOf(ours.actor.insurerId, { isIntermediary: true });
  await expect(acknowledgeMessage(intermediary, message!)).rejects.toMatchObject({ kind: 'forbidden' });
  await expect(waitingFor(intermediary)).rejects.toMatchObject({ kind: 'forbidden' });
  expect(await waitingFor(ours)).toEqual([message]);
});

test('the journal has who fetched a message and who acknowledged it', async () => {
  const reader = person('kfn');
  await send(reader, 'for KFN');
  const [message] = await waitingFor(reader);
  await acknowledgeMessage(reader, message!);
  const entries = database()
    .select()
    .from(journalEntries)
    .where(eq(journalEntries.actorId, reader.actor.id!));
  const records = [`outgoing_messages:${message!.id}`];
  expect(await entries.orderBy(journalEntries.id)).toMatchObject([
    { event: 'poll-messages', records },
    { event: 'acknowledge-message', records },
  ]);
});

test('another insurer’s message is no cursor, just as one that does not exist', async () => {
  await send(theirs, 'theirs');
  await send(ours, 'ours');
  const { id } = (await waitingFor(theirs))[0]!;
  expect(await pollMessages(ours, { cursor: id })).toEqual(
    await pollMessages(ours, { cursor: randomUUID() }),
  );
});

import { desc } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { journalEntries } from '@/db/schema/journal';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { readOwnAccount } from '../accounts/own-account';
import { atTime } from '../clock';
import { actorOfKey } from './actor-of-key';
import { issueKey } from './issue-key';
import { listClients } from './list-clients';
import { revokeKey } from './revoke-key';

withDatabase();

const admin = person('admin');

test('a key acts as its client, which has no account of its own', async () => {
  const { id, key } = await issueKey(admin, { name: 'КАТ', role: 'mvr' });
  expect(key).toMatch(/^gfk_[\w-]{43}$/);
  const actor = await actorOfKey(key, null);
  expect(actor).toEqual({
    kind: 'client',
    id,
    name: 'КАТ',
    role: 'mvr',
    insurerId: null,
    isIntermediary: false,
  });
  await expect(readOwnAccount({ ...anyone, actor }, {})).rejects.toMatchObject({ kind: 'forbidden' });
});

test.each([
  [{ role: 'admin' }, 'not-in-list'],
  [{ role: 'auditor' }, 'not-in-list'],
  [{ role: 'insurer' }, 'role-and-insurer'],
  [{ role: 'mvr', intermediary: true }, 'intermediary-of-insurer'],
])('no key is issued for %o', async (client, code) => {
  await expect(issueKey(admin, { name: 'Система', ...client })).rejects.toMatchObject({ fields: [{ code }] });
});

test('a revoked or unknown key is refused and journalled', async () => {
  const { id, key } = await issueKey(admin, { name: 'Стара система', role: 'kfn' });
  await revokeKey(admin, { id, version: 1 });
  for (const [given, actorId] of [
    [key, id],
    ['gfk_unknown', null],
  ] as const) {
    await expect(actorOfKey(given, '192.0.2.9')).rejects.toMatchObject({ kind: 'unauthenticated' });
    const [entry] = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(1);
    expect(entry).toMatchObject({ event: 'present-key', outcome: 'refused', address: '192.0.2.9', actorId });
  }
});

test('last use is written at most once a minute', async () => {
  const { key } = await issueKey(admin, { name: 'Често', role: 'bureau' });
  async function lastUseAfter(time: string) {
    await atTime(`2026-03-02T${time}Z`, () => actorOfKey(key, null));
    return (await listClients(admin, { q: 'често' })).items[0]?.lastUsedAt?.toISOString().slice(11, 19);
  }
  expect(await lastUseAfter('09:00:00')).toBe('09:00:00');
  expect(await lastUseAfter('09:00:59')).toBe('09:00:00');
  expect(await lastUseAfter('09:01:00')).toBe('09:01:00');
});

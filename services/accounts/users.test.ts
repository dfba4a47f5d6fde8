import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { recordVersions } from '@/db/schema/history';
import { answerTo, enrolled, enrolment, invited, signedIn } from '@/testing/accounts';
import { anyone, person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { atTime } from '../clock';
import { acceptInvitation } from './accept-invitation';
import { changeRole, disableUser, enableUser, resetUser } from './change-user';
import { inviteUser } from './invite-user';
import { countAccounts, listUsers } from './list-users';
import { actorOfSession } from './sessions';

withDatabase();

const admin = person('admin');
const closed = { code: 'invitation-closed' };

test('the counts tell open and expired invitations, active and disabled users apart', async () => {
  await atTime('2026-01-01', invited);
  await Promise.all([invited(), invited(), enrolled(), enrolled(), enrolled()]);
  await disableUser(admin, await enrolled());
  expect(await countAccounts(admin, {})).toEqual({
    openInvitations: 2,
    expiredInvitations: 1,
    activeUsers: 3,
    disabledUsers: 1,
    liveKeys: 0,
  });
  expect((await listUsers(admin, { status: 'active', q: 'ПРИМЕРОВА' })).total).toBe(3);
});

test('an invitation works once, and for three days', async () => {
  const { link } = await atTime('2026-03-02T09:00:00Z', invited);
  await expect(atTime('2026-03-05T09:00:00Z', () => enrolment(link))).rejects.toMatchObject(closed);
  await atTime('2026-03-05T08:59:00Z', async () => {
    const form = await enrolment(link);
    await acceptInvitation(anyone, form);
    await expect(acceptInvitation(anyone, form)).rejects.toMatchObject(closed);
  });
});

test('nobody is enrolled without a code from the app', async () => {
  const user = await invited();
  const form = await enrolment(user.link);
  await expect(acceptInvitation(anyone, { ...form, oneTimeCode: '12345' })).rejects.toMatchObject({
    fields: [{ field: 'oneTimeCode', code: 'wrong-code' }],
  });
  expect(await answerTo({ ...user, recoveryCodes: [form.oneTimeCode] })).toBe('sign-in-failed');
});

test('an address has one account, and only an insurer’s account names an insurer', async () => {
  const { email } = await invited();
  await expect(inviteUser(admin, { email: email.toUpperCase(), role: 'kfn' })).rejects.toMatchObject({
    code: 'email-taken',
  });
  for (const [role, insurerCode, code] of [
    ['insurer', '', 'role-and-insurer'],
    ['kfn', '91', 'role-and-insurer'],
    ['insurer', '91', 'unknown-insurer'],
  ] as const) {
    await expect(inviteUser(admin, { email: 'new@example.test', role, insurerCode })).rejects.toMatchObject({
      fields: [{ field: 'insurerCode', code }],
    });
  }
});

test('a new role holds from the next request, and the old one stays in history', async () => {
  const account = await enrolled('registrar');
  const { token } = await signedIn(account);
  await changeRole(admin, { ...account, role: 'auditor' });
  expect((await actorOfSession(token)).role).toBe('auditor');
  const past = await database().select().from(recordVersions).where(eq(recordVersions.recordId, account.id));
  expect(past.find(({ version }) => version === 2)?.data).toMatchObject({ role: 'registrar' });
});

test('disabling shuts a user out at once, and enabling revives no session', async () => {
  const account = await enrolled();
  const { token } = await signedIn(account);
  const disabled = await disableUser(admin, account);
  expect((await actorOfSession(token)).kind).toBe('public');
  expect(await answerTo(account)).toBe('sign-in-failed');
  await enableUser(admin, disabled);
  expect((await actorOfSession(token)).kind).toBe('public');
  expect(await answerTo(account)).toBe('ok');
});

test('a disabled user’s invitation does not open', async () => {
  const { id, link } = await invited();
  await disableUser(admin, { id, version: 1 });
  await expect(enrolment(link)).rejects.toMatchObject(closed);
});

test('a reset ends the sessions, the password and earlier links', async () => {
  const account = await enrolled();
  const { token } = await signedIn(account);
  const [earlier, latest] = [await resetUser(admin, account), await resetUser(admin, account)];
  expect((await actorOfSession(token)).kind).toBe('public');
  expect(await answerTo(account)).toBe('sign-in-failed');
  await expect(enrolment(earlier.link)).rejects.toMatchObject(closed);
  expect(
    await answerTo({ ...account, ...(await acceptInvitation(anyone, await enrolment(latest.link))) }),
  ).toBe('ok');
});

test('an admin cannot change their own role, or disable or reset themselves', async () => {
  const account = await enrolled('admin');
  const { caller } = await signedIn(account);
  const own = { code: 'own-account' };
  const shouted = { ...account, id: account.id.toUpperCase() };
  await expect(changeRole(caller, { ...shouted, role: 'registrar' })).rejects.toMatchObject(own);
  await expect(disableUser(caller, account)).rejects.toMatchObject(own);
  await expect(resetUser(caller, account)).rejects.toMatchObject(own);
});

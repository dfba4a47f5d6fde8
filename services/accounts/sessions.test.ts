import { eq } from 'drizzle-orm';
import { expect, test } from 'vitest';
import { database } from '@/db/connection';
import { sessions } from '@/db/schema/accounts';
import { answerTo, codeOf, enrolled, PASSWORD, signedIn } from '@/testing/accounts';
import { withDatabase } from '@/testing/database';
import { atTime } from '../clock';
import { changePassword, endSession, readOwnAccount, renewRecoveryCodes, signOut } from './own-account';
import { actorOfSession, forgetDeadSessions } from './sessions';
import { signIn } from './sign-in';

withDatabase();

const after = <T>(minutes: number, work: () => Promise<T>) =>
  atTime(new Date(Date.UTC(2026, 2, 2, 6, minutes)), work);
const kindOf = async (token: string) => (await actorOfSession(token)).kind;
const next = {
  newPassword: 'amber lantern drifting south',
  repeatedPassword: 'amber lantern drifting south',
};

test('a session ends after 30 idle minutes', async () => {
  const { token } = await after(0, async () => signedIn(await enrolled()));
  expect(await after(29, () => kindOf(token))).toBe('user');
  expect(await after(58, () => kindOf(token))).toBe('user');
  expect(await after(88, () => kindOf(token))).toBe('public');
});

test('a session ends after 12 hours however busy it is', async () => {
  const { token } = await after(0, async () => signedIn(await enrolled()));
  for (let minutes = 19; minutes < 720; minutes += 20)
    expect(await after(minutes, () => kindOf(token))).toBe('user');
  expect(await after(720, () => kindOf(token))).toBe('public');
});

test('the clean-up forgets dead sessions and keeps live ones', async () => {
  const account = await enrolled();
  await after(0, () => signedIn(account));
  const { token } = await after(20, () => signedIn(account));
  await after(40, forgetDeadSessions);
  expect(await database().$count(sessions, eq(sessions.userId, account.id))).toBe(1);
  expect(await after(40, () => kindOf(token))).toBe('user');
});

test('a person ends their own sessions, and nobody else’s', async () => {
  const account = await enrolled();
  const [here, there, stranger] = [
    await signedIn(account),
    await signedIn(account),
    await signedIn(await enrolled()),
  ];
  const id = there.caller.actor.sessionId!;
  expect((await readOwnAccount(here.caller, {})).sessions).toHaveLength(2);
  const confirmed = { id, currentPassword: PASSWORD };
  await expect(endSession(stranger.caller, confirmed)).rejects.toMatchObject({ kind: 'not-found' });
  await expect(endSession(here.caller, { id, currentPassword: 'a guess' })).rejects.toMatchObject({
    fields: [{ code: 'wrong-password' }],
  });
  await endSession(here.caller, confirmed);
  expect([await kindOf(here.token), await kindOf(there.token)]).toEqual(['user', 'public']);
  await signOut(here.caller, {});
  expect(await kindOf(here.token)).toBe('public');
});

test('signing in again ends the session that the browser had', async () => {
  const account = await enrolled();
  const { caller, token } = await signedIn(account);
  const again = (password: string) =>
    signIn(caller, { email: account.email, password, oneTimeCode: account.recoveryCodes[0] });
  await again('a guess');
  expect(await kindOf(token)).toBe('user');
  await again(PASSWORD);
  expect(await kindOf(token)).toBe('public');
});

test('a new password ends the other sessions and the old password', async () => {
  const account = await enrolled();
  const [here, there] = [await signedIn(account), await signedIn(account)];
  await changePassword(here.caller, { currentPassword: PASSWORD, ...next });
  expect([await kindOf(here.token), await kindOf(there.token)]).toEqual(['user', 'public']);
  expect(await answerTo(account)).toBe('sign-in-failed');
  expect(await answerTo(account, { password: next.newPassword })).toBe('ok');
});

test('a new password needs the current one, which can be guessed only five times', async () => {
  const { caller } = await signedIn(await enrolled());
  const guess = () => changePassword(caller, { currentPassword: 'a guess', ...next });
  for (let count = 0; count < 5; count++) {
    await expect(guess()).rejects.toMatchObject({ fields: [{ code: 'wrong-password' }] });
  }
  await expect(guess()).rejects.toMatchObject({ kind: 'rate-limited' });
});

test('new recovery codes take both factors, and replace the old', async () => {
  const account = await enrolled();
  const { caller } = await signedIn(account);
  const renew = (oneTimeCode: string) =>
    renewRecoveryCodes(caller, { currentPassword: PASSWORD, oneTimeCode });
  const wrong = { fields: [{ field: 'oneTimeCode', code: 'wrong-code' }] };
  await expect(renew(account.oneTimeCode)).rejects.toMatchObject(wrong);
  const code = codeOf(account.totpKey, 1);
  const { recoveryCodes } = await renew(code);
  await expect(renew(code)).rejects.toMatchObject(wrong);
  expect(recoveryCodes[0]).toMatch(/^[A-Z2-7]{4}(-[A-Z2-7]{4}){5}$/);
  expect(await answerTo(account)).toBe('sign-in-failed');
  expect(await answerTo({ ...account, recoveryCodes })).toBe('ok');
  expect((await readOwnAccount(caller, {})).recoveryCodesLeft).toBe(9);
});

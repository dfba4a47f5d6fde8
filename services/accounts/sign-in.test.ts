import { desc, eq, sql } from 'drizzle-orm';
import { describe, expect, test } from 'vitest';
import { database } from '@/db/connection';
import { credentials } from '@/db/schema/accounts';
import { journalEntries } from '@/db/schema/journal';
import { answerTo, attempt, codeOf, enrolled, PASSWORD, signedIn } from '@/testing/accounts';
import { person } from '@/testing/callers';
import { withDatabase } from '@/testing/database';
import { atTime } from '../clock';
import { issueKey } from '../clients/issue-key';
import { changePassword, signOut } from './own-account';

withDatabase();

const wrong = { password: 'not the password at all', oneTimeCode: '000000' };

async function repeat(times: number, work: () => Promise<string>) {
  const answers = await Promise.all(Array.from({ length: times }, work));
  return Object.fromEntries(
    [...new Set(answers)].map((one) => [one, answers.filter((a) => a === one).length]),
  );
}

test('an unknown account, a wrong password, a wrong code and no code get the same answer', async () => {
  const account = await enrolled();
  const unknown = await attempt({ email: 'nobody@example.test', recoveryCodes: [] });
  expect(unknown).toMatchObject({ ok: false, problem: { code: 'sign-in-failed' } });
  for (const given of [{ password: wrong.password }, { oneTimeCode: 'AAAA' }, { oneTimeCode: '' }]) {
    expect(await attempt(account, given)).toEqual(unknown);
  }
});

test('a TOTP step works once, even in parallel, and the enrolment has used its own', () =>
  atTime('2026-03-02T09:00:00Z', async () => {
    const account = await enrolled();
    const at = (step: number) => answerTo(account, { oneTimeCode: codeOf(account.totpKey, step) });
    expect(await at(0)).toBe('sign-in-failed');
    expect(await at(2)).toBe('sign-in-failed');
    expect(await repeat(4, () => at(1))).toEqual({ ok: 1, 'sign-in-failed': 3 });
  }));

test('a recovery code works once, even in parallel, in any case and spacing', async () => {
  const account = await enrolled();
  const oneTimeCode = account.recoveryCodes[0]!.toLowerCase().replaceAll('-', ' ');
  expect(await repeat(4, () => answerTo(account, { oneTimeCode }))).toEqual({ ok: 1, 'sign-in-failed': 3 });
  expect(await answerTo(account)).toBe('ok');
});

test('outside the demo an account without a second factor cannot sign in', async () => {
  const account = await enrolled();
  await database().update(credentials).set({ totpSecret: null }).where(eq(credentials.userId, account.id));
  expect(await answerTo(account, { oneTimeCode: '' })).toBe('sign-in-failed');
});

test('failure, sign-in and sign-out are journalled under the account', async () => {
  const account = await enrolled();
  await attempt(account, wrong);
  await signOut((await signedIn(account)).caller, {});
  const entries = await database().select().from(journalEntries).orderBy(desc(journalEntries.id)).limit(3);
  expect(entries.reverse().map(({ event, outcome, actorId }) => [event, outcome, actorId])).toEqual([
    ['sign-in', 'refused', account.id],
    ['sign-in', 'done', account.id],
    ['sign-out', 'done', account.id],
  ]);
});

test('no table holds a password, code, token or key in the clear', async () => {
  const account = await enrolled();
  const codes = account.recoveryCodes.flatMap((code) => [code, code.replaceAll('-', '')]);
  await attempt(account, wrong);
  const { caller, token, deviceProof } = await signedIn(account);
  const next = 'amber lantern drifting south';
  await changePassword(caller, { currentPassword: PASSWORD, newPassword: next, repeatedPassword: next });
  const { key } = await issueKey(person('admin'), { name: 'Система', role: 'mvr' });

  const dump = JSON.stringify(
    await database().execute(sql`select schema_to_xml('public', true, false, '')::text`),
  );
  expect(dump).toContain(account.email);
  expect(dump).toContain('$argon2id$');
  const secrets = [
    PASSWORD,
    wrong.password,
    next,
    account.token,
    account.totpKey,
    token,
    deviceProof,
    key,
    ...codes,
  ];
  expect(secrets.filter((secret) => dump.includes(secret))).toEqual([]);
});

describe('throttling', () => {
  const address = '198.51.100.7';

  test('one address gets five guesses at an account in a quarter of an hour', async () => {
    const account = await enrolled();
    await atTime('2026-03-02T09:00:00Z', async () => {
      const answers = await repeat(8, () => answerTo(account, { ...wrong, address }));
      expect(answers).toEqual({ 'sign-in-failed': 5, 'rate-limited': 3 });
      expect(await answerTo(account, { address })).toBe('rate-limited');
      expect(await answerTo(account)).toBe('ok');
    });
    expect(await atTime('2026-03-02T09:15:00Z', () => answerTo(account, { address }))).toBe('ok');
  });

  test('one address gets a hundred guesses over all accounts', async () => {
    let count = 0;
    const spray = () =>
      answerTo({ email: `${count++}@example.test`, recoveryCodes: [] }, { address: '198.51.100.8' });
    expect(await repeat(102, spray)).toEqual({ 'sign-in-failed': 100, 'rate-limited': 2 });
  });

  test('successful sign-ins are not counted', async () => {
    const account = await enrolled();
    for (let count = 0; count < 7; count++) expect(await answerTo(account, { address })).toBe('ok');
  });

  test('a stranger at the owner’s own address cannot shut out a known device', async () => {
    const [account, other] = [await enrolled(), await enrolled()];
    const { deviceProof } = await signedIn(account);
    const { deviceProof: othersProof } = await signedIn(other);
    await repeat(6, () => answerTo(account, { ...wrong, address }));
    expect(await answerTo(account, { address, deviceProof: othersProof })).toBe('rate-limited');
    expect(await answerTo(account, { address, deviceProof })).toBe('ok');
  });

  test('a known device has a limit of its own', async () => {
    const account = await enrolled();
    const { deviceProof } = await signedIn(account);
    const answers = await repeat(6, () => answerTo(account, { ...wrong, deviceProof }));
    expect(answers).toEqual({ 'sign-in-failed': 5, 'rate-limited': 1 });
  });

  test('guesses from many addresses learn nothing, and the owner still gets in on a new device', () =>
    atTime('2026-03-02T09:00:00Z', async () => {
      const account = await enrolled();
      expect(await repeat(25, () => answerTo(account, wrong))).toEqual({
        'sign-in-failed': 20,
        'rate-limited': 5,
      });
      expect(await attempt(account, { oneTimeCode: 'AAAA' })).toEqual(await attempt(account, wrong));
      expect(await answerTo(account, { oneTimeCode: codeOf(account.totpKey, 1) })).toBe('ok');
    }));

  test('whoever has the password gets ten guesses at the code in a day, from all addresses together', async () => {
    const account = await enrolled();
    const { deviceProof } = await signedIn(account);
    await atTime('2030-03-02T09:00:00Z', async () => {
      await repeat(10, () => answerTo(account, { oneTimeCode: 'AAAA' }));
      expect(await answerTo(account)).toBe('sign-in-failed');
      expect(await answerTo(account, { deviceProof })).toBe('ok');
    });
    expect(await atTime('2030-03-03T09:00:00Z', () => answerTo(account))).toBe('ok');
  });
});

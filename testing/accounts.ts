import { randomBytes, randomInt } from 'node:crypto';
import { TOTP } from 'otpauth';
import type { Caller, Role } from '@/domain/permissions';
import { acceptInvitation, readInvitation } from '@/services/accounts/accept-invitation';
import { inviteUser } from '@/services/accounts/invite-user';
import { actorOfSession } from '@/services/accounts/sessions';
import { signIn } from '@/services/accounts/sign-in';
import { now } from '@/services/clock';
import { anyone, person } from './callers';

export const PASSWORD = 'violet kettle marching north';

export type Account = Awaited<ReturnType<typeof enrolled>>;

function tokenOf(link: string) {
  return new URL(link).hash.slice(1);
}

export function codeOf(totpKey: string, stepsAhead = 0) {
  return new TOTP({ secret: totpKey }).generate({ timestamp: now().getTime() + stepsAhead * 30_000 });
}

/** What the holder of a link would send, with the app's key beside it. */
export async function enrolment(link: string) {
  const token = tokenOf(link);
  const { totpKey } = await readInvitation(anyone, { token });
  const passwords = { newPassword: PASSWORD, repeatedPassword: PASSWORD };
  return { token, totpKey, fullName: 'Мария Примерова', ...passwords, oneTimeCode: codeOf(totpKey) };
}

export function invited(role: Role = 'registrar') {
  return inviteUser(person('admin'), { email: `${randomBytes(6).toString('hex')}@example.test`, role });
}

export async function enrolled(role?: Role) {
  const user = await invited(role);
  const form = await enrolment(user.link);
  return { ...user, ...form, ...(await acceptInvitation(anyone, form)), version: 2 };
}

/** Tries to sign in, by default from an address of its own, with the right password and an unused recovery code. */
export function attempt(
  account: Pick<Account, 'email' | 'recoveryCodes'>,
  given: { password?: string; oneTimeCode?: string; deviceProof?: string; address?: string } = {},
) {
  const { address = `2001:db8:${randomInt(9999)}:${randomInt(9999)}::1`, ...typed } = given;
  const oneTimeCode = typed.oneTimeCode ?? account.recoveryCodes.pop();
  return signIn({ ...anyone, address }, { email: account.email, password: PASSWORD, ...typed, oneTimeCode });
}

/** `ok`, or the code of the refusal. */
export async function answerTo(...given: Parameters<typeof attempt>) {
  const outcome = await attempt(...given);
  return outcome.ok ? 'ok' : outcome.problem.code;
}

export async function signedIn(...given: Parameters<typeof attempt>) {
  const outcome = await attempt(...given);
  if (!outcome.ok) throw new Error(outcome.problem.code);
  const caller: Caller = { ...anyone, actor: await actorOfSession(outcome.value.token) };
  return { ...outcome.value, caller };
}

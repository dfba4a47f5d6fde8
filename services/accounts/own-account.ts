import { and, desc, eq, ne } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { credentials, sessions, users } from '@/db/schema/accounts';
import { confirmationForm, passwordForm, renewalForm } from '@/domain/accounts';
import { recordId } from '@/domain/fields';
import type { Caller } from '@/domain/permissions';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { when } from '../listing';
import { refund, spend } from '../rate-limits/rate-limit';
import { type Context, defineUseCase } from '../use-case';
import { hashNewPassword, isRightPassword } from './passwords';
import { newRecoveryCodes } from './second-factor';
import { isLive } from './sessions';
import { afterUsing, type Credentials, useUpCode } from './use-up-code';

/** A key has a role too, but no account of its own. */
function ownId({ actor }: Caller): string {
  if (actor.kind !== 'user' || !actor.id) throw new Refusal('forbidden');
  return actor.id;
}

/** Limited, so that a browser left open cannot be used to guess the password or a code. */
async function confirm(
  caller: Caller,
  { currentPassword, oneTimeCode }: { currentPassword: string; oneTimeCode?: string },
): Promise<Credentials> {
  const id = ownId(caller);
  const limit = { key: `confirm-password ${caller.actor.sessionId ?? id}`, limit: 5, seconds: 900 };
  await spend(limit);
  const [stored] = await database().select().from(credentials).where(eq(credentials.userId, id));
  if (!stored || !(await isRightPassword(stored.passwordHash, currentPassword))) {
    refuseField('currentPassword', 'wrong-password');
  }
  if (oneTimeCode && !afterUsing(oneTimeCode, stored)) refuseField('oneTimeCode', 'wrong-code');
  await refund([limit]);
  return stored;
}

async function replace({ tx }: Context, confirmed: Credentials, values: Partial<Credentials>): Promise<void> {
  const { count } = await tx
    .update(credentials)
    .set(values)
    .where(
      and(eq(credentials.userId, confirmed.userId), eq(credentials.passwordHash, confirmed.passwordHash)),
    );
  if (count === 0) refuseField('currentPassword', 'wrong-password');
}

export const readOwnAccount = defineUseCase({
  event: 'read-own-account',
  permission: 'own-account',
  input: z.object({}),
  async run(context) {
    const { tx, now, journal } = context;
    const [account] = await tx
      .select({ user: users, stored: credentials })
      .from(users)
      .innerJoin(credentials, eq(credentials.userId, users.id))
      .where(eq(users.id, ownId(context)));
    const { user, stored } = found(account);
    const { id, startedAt, lastUsedAt, address } = sessions;
    journal.gave(users, [user], ['email', 'fullName', 'role']);
    return {
      email: user.email,
      fullName: user.fullName,
      role: user.role,
      recoveryCodesLeft: stored.totpSecret ? stored.recoveryHashes.length : null,
      sessions: await tx
        .select({ id, startedAt, lastUsedAt, address })
        .from(sessions)
        .where(and(eq(sessions.userId, user.id), isLive(now)))
        .orderBy(desc(startedAt)),
    };
  },
});

export const changePassword = defineUseCase({
  event: 'change-password',
  permission: 'own-account',
  input: passwordForm,
  condition: () => ({}),
  prepare: confirm,
  async run(context, { newPassword }, confirmed) {
    const { tx, actor } = context;
    await replace(context, confirmed, { passwordHash: await hashNewPassword(newPassword, actor.name) });
    const elsewhere = when(actor.sessionId, (id) => ne(sessions.id, id));
    await tx.delete(sessions).where(and(eq(sessions.userId, confirmed.userId), elsewhere));
  },
});

/** Takes both factors, or an open browser and the password would yield a lasting second factor. */
export const renewRecoveryCodes = defineUseCase({
  event: 'renew-recovery-codes',
  permission: 'own-account',
  input: renewalForm,
  condition: () => ({}),
  prepare: confirm,
  async run(context, { oneTimeCode }, confirmed) {
    if (!(await useUpCode(context.tx, confirmed, oneTimeCode))) refuseField('oneTimeCode', 'wrong-code');
    const { recoveryCodes, recoveryHashes } = newRecoveryCodes();
    await replace(context, confirmed, { recoveryHashes });
    return { recoveryCodes };
  },
});

async function endOwnSession(context: Context, id: string): Promise<void> {
  const own = and(eq(sessions.id, id), eq(sessions.userId, ownId(context)));
  const { count } = await context.tx.delete(sessions).where(own);
  if (count === 0) throw new Refusal('not-found');
}

export const endSession = defineUseCase({
  event: 'end-session',
  permission: 'own-account',
  input: confirmationForm.safeExtend({ id: recordId }),
  condition: ({ id }) => ({ id }),
  prepare: confirm,
  run: (context, { id }) => endOwnSession(context, id),
});

export const signOut = defineUseCase({
  event: 'sign-out',
  permission: 'own-account',
  input: z.object({}),
  run: (context) => endOwnSession(context, found(context.actor.sessionId)),
});

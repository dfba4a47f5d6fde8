import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { credentials, sessions, users } from '@/db/schema/accounts';
import { signInForm } from '@/domain/accounts';
import type { Caller } from '@/domain/permissions';
import { type Outcome, Refusal } from '@/domain/refusal';
import { installationMode } from '../installation';
import { defineUseCase } from '../use-case';
import { knownDevice, newDeviceProof } from './known-device';
import { isRightPassword } from './passwords';
import { actorOf, startSession } from './sessions';
import { Throttle } from './throttle';
import { afterUsing, type Credentials, useUpCode } from './use-up-code';

interface Attempt {
  user: typeof users.$inferSelect | undefined;
  throttle: Throttle;
  /** What to answer unless the attempt succeeds. It never depends on which part was wrong. */
  refusal: Refusal;
  /** Set when the password and the code are right and the limits allow them. */
  proven?: Credentials;
}

const input = signInForm.safeExtend({ deviceProof: z.string().max(200).optional() });

async function judge({ address }: Caller, given: z.output<typeof input>): Promise<Attempt> {
  const [account] = await database()
    .select({ user: users, stored: credentials })
    .from(users)
    .leftJoin(credentials, eq(credentials.userId, users.id))
    .where(eq(users.email, given.email));
  const { user, stored } = account ?? {};
  const throttle = new Throttle(given.email, address, knownDevice(given.deviceProof, stored?.passwordHash));
  const blocked = await throttle.bySource();
  if (blocked) return { user, throttle, refusal: blocked };

  const besieged = await throttle.byAccount();
  const failure = { user, throttle, refusal: besieged ?? new Refusal('unauthenticated', 'sign-in-failed') };
  const knowsPassword = await isRightPassword(stored?.passwordHash, given.password);
  const guessesCodes = await throttle.byCode(knowsPassword ? stored?.passwordHash : undefined);
  if (!stored || !knowsPassword || guessesCodes || user?.disabled) return failure;

  const isAdmitted = stored.totpSecret
    ? afterUsing(given.oneTimeCode, stored)
    : !besieged && (await installationMode()) === 'demo';
  return isAdmitted ? { ...failure, proven: stored } : failure;
}

/** A failure is returned and not thrown, so that its journal entry names the account that was tried. */
export const signIn = defineUseCase({
  event: 'sign-in',
  permission: 'public',
  input,
  // Not even the address: people type passwords into the wrong box.
  condition: () => ({}),
  prepare: judge,
  async run(context, { oneTimeCode }, attempt): Promise<Outcome<{ token: string; deviceProof: string }>> {
    const { user, throttle, refusal, proven } = attempt;
    if (user) context.journal.identified(actorOf(user));
    if (!proven || !(await useUpCode(context.tx, proven, oneTimeCode))) {
      context.journal.refused(refusal.code);
      return { ok: false, problem: { code: refusal.code, params: refusal.params }, fields: [] };
    }
    context.afterCommit(() => throttle.forgive());
    // The new cookie takes the place of the old one, whose session nobody could then sign out of.
    const { sessionId } = context.actor;
    if (sessionId) await context.tx.delete(sessions).where(eq(sessions.id, sessionId));
    const token = await startSession(context, proven.userId);
    return { ok: true, value: { token, deviceProof: newDeviceProof(proven.passwordHash) } };
  },
});

import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { database } from '@/db/connection';
import { credentials, users } from '@/db/schema/accounts';
import { signInForm } from '@/domain/accounts';
import type { Caller } from '@/domain/permissions';
import { type Outcome, Refusal } from '@/domain/refusal';
import { now } from '../clock';
import { installationMode } from '../installation';
import { type Context, defineUseCase } from '../use-case';
import { knownDevice, newDeviceProof } from './known-device';
import { isRightPassword } from './passwords';
import { stepOf } from './second-factor';
import { actorOf, startSession } from './sessions';
import { Throttle } from './throttle';
import { hashToken } from './tokens';

type Credentials = typeof credentials.$inferSelect;

interface Attempt {
  user: typeof users.$inferSelect | undefined;
  throttle: Throttle;
  /** What to answer unless the attempt succeeds. It never depends on which part was wrong. */
  refusal: Refusal;
  /** Set when the password and the code are right and the limits allow them. */
  proven?: Credentials;
}

const input = signInForm.safeExtend({ deviceProof: z.string().max(200).optional() });

/** What using a code changes, or nothing if the code is wrong or was used before. */
function afterUsing(code: string | null, stored: Credentials): Partial<Credentials> | undefined {
  if (!code || !stored.totpSecret) return undefined;
  const step = stepOf(stored.totpSecret, code, now());
  if (step !== undefined) return step > stored.lastTotpStep ? { lastTotpStep: step } : undefined;
  const recoveryHashes = stored.recoveryHashes.filter((hash) => hash !== hashToken(code));
  return recoveryHashes.length < stored.recoveryHashes.length ? { recoveryHashes } : undefined;
}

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

/** Checks again under a lock: the same code may have come twice at once, or the password may have changed. */
async function useUpCode({ tx }: Context, proven: Credentials, code: string | null): Promise<boolean> {
  const unchanged = and(
    eq(credentials.userId, proven.userId),
    eq(credentials.passwordHash, proven.passwordHash),
  );
  const [stored] = await tx.select().from(credentials).where(unchanged).for('update');
  if (!stored?.totpSecret) return !!stored;
  const changes = afterUsing(code, stored);
  if (changes) await tx.update(credentials).set(changes).where(unchanged);
  return !!changes;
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
    if (!proven || !(await useUpCode(context, proven, oneTimeCode))) {
      context.journal.refused(refusal.code);
      return { ok: false, problem: { code: refusal.code, params: refusal.params }, fields: [] };
    }
    context.afterCommit(() => throttle.forgive());
    const token = await startSession(context, proven.userId);
    return { ok: true, value: { token, deviceProof: newDeviceProof(proven.passwordHash) } };
  },
});

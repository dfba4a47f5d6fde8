import { eq } from 'drizzle-orm';
import { toDataURL } from 'qrcode';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import { credentials, invitations, users } from '@/db/schema/accounts';
import { enrolmentForm } from '@/domain/accounts';
import { email as emailField } from '@/domain/fields';
import { Refusal, refuseField } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { hasEnrolledAdmin } from './first-admin';
import { opensWith } from './invitations';
import { hashNewPassword } from './passwords';
import { authenticator, newRecoveryCodes, stepOf } from './second-factor';
import { actorOf } from './sessions';
import { hashToken } from './tokens';

const token = z.string().max(200);

/** Locks the invitation, so that of two uses at once the second finds it gone. */
async function openInvitation(
  tx: Database,
  given: string,
): Promise<{ totpSecret: Buffer; user: typeof users.$inferSelect | undefined }> {
  const [invitation] = await tx.select().from(invitations).where(opensWith(given)).for('update');
  if (!invitation || (!invitation.userId && (await hasEnrolledAdmin(tx)))) {
    throw new Refusal('not-found', 'invitation-closed');
  }
  const [user] = invitation.userId
    ? await tx.select().from(users).where(eq(users.id, invitation.userId))
    : [];
  return { totpSecret: invitation.totpSecret, user };
}

/** What the holder of a link needs to set up an authenticator app. The first admin has no address yet. */
export const readInvitation = defineUseCase({
  event: 'read-invitation',
  permission: 'public',
  input: z.object({ token }),
  condition: () => ({}),
  async run({ tx, journal }, input) {
    const { totpSecret, user } = await openInvitation(tx, input.token);
    if (user) journal.gave(users, [user], ['email', 'fullName', 'role']);
    const totp = authenticator(totpSecret, user?.email ?? 'admin');
    return {
      email: user?.email ?? null,
      fullName: user?.fullName ?? null,
      role: user?.role ?? 'admin',
      totpKey: totp.secret.base32,
      qrCode: await toDataURL(totp.toString()),
    };
  },
});

/** Sets the password and the second factor together, so no account ever has one without the other. */
export const acceptInvitation = defineUseCase({
  event: 'accept-invitation',
  permission: 'public',
  input: enrolmentForm.safeExtend({ token, email: emailField.orEmpty() }),
  condition: () => ({}),
  async run(context, { fullName, newPassword, oneTimeCode, ...input }) {
    const { tx, now, journal } = context;
    const { totpSecret, user } = await openInvitation(tx, input.token);
    const email = user?.email ?? input.email ?? refuseField('email', 'required');
    const lastTotpStep = stepOf(totpSecret, oneTimeCode, now) ?? refuseField('oneTimeCode', 'wrong-code');
    const passwordHash = await hashNewPassword(newPassword, email);

    const actor = user ? actorOf(user) : { ...context.actor, name: email };
    const { id } = await saveRecord({ ...context, actor }, users, {
      values: { email, fullName, role: user?.role ?? 'admin' },
      replaces: user && { id: user.id, version: user.version },
    });
    const { recoveryCodes, recoveryHashes } = newRecoveryCodes();
    await tx
      .insert(credentials)
      .values({ userId: id, passwordHash, totpSecret, lastTotpStep, recoveryHashes });
    await tx.delete(invitations).where(eq(invitations.tokenHash, hashToken(input.token)));
    journal.identified(user ? actor : { kind: 'user', role: 'admin', id, name: email, insurerId: null });
    return { recoveryCodes };
  },
});

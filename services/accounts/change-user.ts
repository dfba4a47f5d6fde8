import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { credentials, sessions, users } from '@/db/schema/accounts';
import { roleForm } from '@/domain/accounts';
import { recordId } from '@/domain/fields';
import { type Seen, seenVersion } from '@/domain/history';
import { found, Refusal } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import { type Context, defineUseCase } from '../use-case';
import { insurerIdOf } from './insurer-id';
import { newInvitationLink } from './invitations';

/** An admin may neither widen their own access nor shut themselves out. */
function refuseIfOwn({ actor }: Context, id: string): void {
  if (actor.id === id.toLowerCase()) throw new Refusal('conflict', 'own-account');
}

function changeOther(
  context: Context,
  replaces: Seen,
  values: Partial<typeof users.$inferInsert>,
): Promise<Seen> {
  refuseIfOwn(context, replaces.id);
  return saveRecord(context, users, { values, replaces });
}

export const changeRole = defineUseCase({
  event: 'change-role',
  permission: 'administer',
  input: roleForm.safeExtend(seenVersion.shape),
  run: async (context, { role, insurerCode, ...user }) =>
    changeOther(context, user, { role, insurerId: await insurerIdOf(context.tx, insurerCode) }),
});

export const disableUser = defineUseCase({
  event: 'disable-user',
  permission: 'administer',
  input: seenVersion,
  async run(context, user) {
    const saved = await changeOther(context, user, { disabled: true });
    await context.tx.delete(sessions).where(eq(sessions.userId, user.id));
    return saved;
  },
});

export const enableUser = defineUseCase({
  event: 'enable-user',
  permission: 'administer',
  input: seenVersion,
  run: (context, user) => changeOther(context, user, { disabled: false }),
});

/** Takes away the password, the second factor and every session, and invites the person again. */
export const resetUser = defineUseCase({
  event: 'reset-user',
  permission: 'administer',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    const { tx, journal } = context;
    refuseIfOwn(context, id);
    const user = found((await tx.select().from(users).where(eq(users.id, id)))[0]);
    // In this order, each step waits for an enrolment or a sign-in under way, and the next undoes it.
    const link = await newInvitationLink(tx, id);
    await tx.delete(credentials).where(eq(credentials.userId, id));
    await tx.delete(sessions).where(eq(sessions.userId, id));
    journal.wrote(users, user);
    return { link };
  },
});

import { eq } from 'drizzle-orm';
import { type Database, database } from '@/db/connection';
import { credentials, users } from '@/db/schema/accounts';
import { newInvitationLink } from './invitations';

export async function hasEnrolledAdmin(db: Database): Promise<boolean> {
  const admins = await db
    .select({ id: users.id })
    .from(users)
    .innerJoin(credentials, eq(credentials.userId, users.id))
    .where(eq(users.role, 'admin'));
  return admins.length > 0;
}

/** A fresh one-time link that creates an admin, for as long as there is none. */
export async function firstAdminLink(): Promise<string | null> {
  return (await hasEnrolledAdmin(database())) ? null : newInvitationLink(database(), null);
}

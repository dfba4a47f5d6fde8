import { and, eq, gt, not, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { invitations, users } from '@/db/schema/accounts';
import { INVITATION_DAYS } from '@/domain/accounts';
import { publicUrl } from '@/domain/config';
import { DAY_MS } from '@/domain/durations';
import { now } from '../clock';
import { config } from '../config';
import { newTotpSecret } from './second-factor';
import { hashToken, newToken } from './tokens';

/** Replaces any earlier link. The token stands in the fragment, which browsers send to no server or log. */
export async function newInvitationLink(db: Database, userId: string | null): Promise<string> {
  const token = newToken();
  const expiresAt = new Date(now().getTime() + INVITATION_DAYS * DAY_MS);
  const fresh = { tokenHash: hashToken(token), totpSecret: newTotpSecret(), expiresAt };
  await db
    .insert(invitations)
    .values({ userId, ...fresh })
    .onConflictDoUpdate({ target: invitations.userId, set: fresh });
  return `${publicUrl(config())}/invitation#${token}`;
}

export function opensWith(token: string): SQL | undefined {
  const isDisabled = sql`exists (select from ${users} u where u.id = ${invitations.userId} and u.disabled)`;
  return and(eq(invitations.tokenHash, hashToken(token)), gt(invitations.expiresAt, now()), not(isDisabled));
}

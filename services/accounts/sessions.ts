import { and, eq, gt, not, type SQL, sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { sessions, users } from '@/db/schema/accounts';
import { type Actor, visitor } from '@/domain/permissions';
import { now } from '../clock';
import { config } from '../config';
import type { Context } from '../use-case';
import { hashToken, newToken } from './tokens';

const MINUTE = 60_000;

export function actorOf({ id, email, role, insurerId }: typeof users.$inferSelect): Actor {
  return { kind: 'user', id, name: email, role, insurerId };
}

/** Within both the idle limit and the absolute one. */
export function isLive(at: Date): SQL {
  const { SESSION_IDLE_MINUTES, SESSION_MAX_HOURS } = config();
  const ago = (minutes: number): Date => new Date(at.getTime() - minutes * MINUTE);
  return sql`(${gt(sessions.lastUsedAt, ago(SESSION_IDLE_MINUTES))}
    and ${gt(sessions.startedAt, ago(SESSION_MAX_HOURS * 60))})`;
}

/** Last use is written at most once a minute, so that reading stays cheap. */
export function isDueForTouch(lastUsedAt: Date | null, at: Date): boolean {
  return !lastUsedAt || at.getTime() - lastUsedAt.getTime() >= MINUTE;
}

export async function startSession({ tx, now: at, address }: Context, userId: string): Promise<string> {
  const token = newToken();
  await tx
    .insert(sessions)
    .values({ tokenHash: hashToken(token), userId, startedAt: at, lastUsedAt: at, address });
  return token;
}

/** Reads the account afresh on every request, so a new role or a disabling takes effect at once. */
export async function actorOfSession(token: string): Promise<Actor> {
  const at = now();
  const [row] = await database()
    .select({ session: sessions, user: users })
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(eq(sessions.tokenHash, hashToken(token)), isLive(at), not(users.disabled)));
  if (!row) return visitor;
  const { session, user } = row;
  if (isDueForTouch(session.lastUsedAt, at)) {
    await database().update(sessions).set({ lastUsedAt: at }).where(eq(sessions.id, session.id));
  }
  return { ...actorOf(user), sessionId: session.id };
}

export async function forgetDeadSessions(): Promise<void> {
  await database()
    .delete(sessions)
    .where(not(isLive(now())));
}

import { eq } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { injuredInquiries, injuredRequests } from '@/db/schema/injured';
import type { Seen } from '@/domain/history';
import { awaitedFrom } from '@/domain/injured-answer';
import { found } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import type { Context } from '../use-case';

export type StoredRequest = typeof injuredRequests.$inferSelect;
export type StoredInquiry = typeof injuredInquiries.$inferSelect;

export function inquiriesOf(db: Database, requestId: string): Promise<StoredInquiry[]> {
  return db
    .select()
    .from(injuredInquiries)
    .where(eq(injuredInquiries.requestId, requestId))
    .orderBy(injuredInquiries.authority);
}

export async function readRequest(db: Database, id: string): Promise<StoredRequest> {
  return found((await db.select().from(injuredRequests).where(eq(injuredRequests.id, id)))[0]);
}

/** Locks a request, so that the steps of its case take turns. */
export async function takeRequest({ tx }: Context, id: string): Promise<StoredRequest> {
  return found((await tx.select().from(injuredRequests).where(eq(injuredRequests.id, id)).for('update'))[0]);
}

/** Ends a step of a case. Any step but the answer puts an answered case back in the queue. */
export async function advanceCase(
  context: Context,
  replaces: Seen,
  values: Partial<StoredRequest> = {},
): Promise<Seen> {
  const isWaiting = awaitedFrom(await inquiriesOf(context.tx, replaces.id)).length > 0;
  const state = isWaiting ? 'waiting' : values.answerGiven ? 'answered' : 'in-progress';
  return saveRecord(context, injuredRequests, { values: { ...values, state }, replaces });
}

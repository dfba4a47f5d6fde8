import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { offenceFeed, refusedOffences } from '@/db/schema/offences';
import { HOUR_MS } from '@/domain/durations';
import { recordId } from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { found } from '@/domain/refusal';
import { pageOf } from '../listing';
import { defineUseCase } from '../use-case';

/** Four runs of the job. */
const STALE_AFTER_MS = HOUR_MS;

export type FeedState = 'not-started' | 'current' | 'behind' | 'failing';

export function feedStateOf(feed: typeof offenceFeed.$inferSelect | undefined, now: Date): FeedState {
  if (!feed) return 'not-started';
  if (feed.failure) return 'failing';
  return feed.caughtUpAt && now.getTime() - feed.caughtUpAt.getTime() < STALE_AFTER_MS ? 'current' : 'behind';
}

export const readOffenceFeed = defineUseCase({
  event: 'read-offence-feed',
  permission: 'read-registers',
  input: z.object({ page: listFields.page }),
  impersonal: true,
  async run({ tx, now }, { page }) {
    const [feed] = await tx.select().from(offenceFeed);
    const refused = await pageOf(tx, () => tx.select().from(refusedOffences), {
      page,
      sortBy: refusedOffences.position,
      order: 'desc',
      id: refusedOffences.id,
    });
    const { position = 0, caughtUpAt = null, failedAt = null, failure = null } = feed ?? {};
    return { state: feedStateOf(feed, now), position, caughtUpAt, failedAt, failure, refused };
  },
});

export type OffenceFeed = Awaited<ReturnType<typeof readOffenceFeed>>;

/** For an item that MVR will not send again, such as one with no number. */
export const dismissRefusedOffence = defineUseCase({
  event: 'dismiss-refused-offence',
  permission: 'keep-registers',
  input: z.object({ id: recordId }),
  async run({ tx, journal }, { id }) {
    const item = found((await tx.delete(refusedOffences).where(eq(refusedOffences.id, id)).returning())[0]);
    journal.wrote(refusedOffences, item);
    journal.answered({ position: item.position, number: item.number });
  },
});

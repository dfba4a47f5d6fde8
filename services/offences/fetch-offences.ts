import { database } from '@/db/connection';
import { offenceFeed } from '@/db/schema/offences';
import { Refusal } from '@/domain/refusal';
import { now } from '../clock';
import { log } from '../log';
import { fetchOffencePage, MvrFailure } from '../mvr/client';
import { operator } from '../use-case';
import { storeOffences } from './store-offences';

async function readToTheEnd(): Promise<void> {
  let position = (await database().select().from(offenceFeed))[0]?.position ?? 0;
  for (let hasMore = true; hasMore;) {
    const page = await fetchOffencePage(position);
    while (position < page.after + page.items.length) position = await storeOffences(operator('job'), page);
    hasMore = page.hasMore;
  }
}

/** Art. 11. Reads MVR's log from where the last run stopped. What was stored before a failure stays. */
export async function fetchOffences(): Promise<void> {
  await database().insert(offenceFeed).values({}).onConflictDoNothing();
  try {
    await readToTheEnd();
    await database().update(offenceFeed).set({ caughtUpAt: now(), failedAt: null, failure: null });
  } catch (error) {
    if (!(error instanceof MvrFailure)) throw error;
    const { failure, detail } = error;
    log.warn({ failure, detail }, 'MVR gave no offences');
    await database().update(offenceFeed).set({ failedAt: now(), failure });
    throw new Refusal('unavailable', 'offences-not-fetched', { failure });
  }
}

import { and, desc, eq } from 'drizzle-orm';
import { z } from 'zod';
import { imports } from '@/db/schema/imports';
import { vehicles } from '@/db/schema/vehicles';
import { turnFields } from '@/domain/listing';
import { addDays, dayOf } from '@/domain/time';
import { vehicleSearchSchema } from '@/domain/vehicle-register';
import { locales } from '@/messages/catalogue';
import { readCodeBook } from '../codes/code-book';
import { pageOf, when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { hasStatus, isNamed, labelled, vehicleStatus, visibleTo } from './vehicle-view';

/** § 1: at the least, a file comes every week. */
const FEED_DAYS = 7;

async function latestFeed({
  tx,
  today,
}: Context): Promise<{ at: Date; refused: number; isStale: boolean } | null> {
  const [feed] = await tx
    .select({ at: imports.appliedAt, counts: imports.counts })
    .from(imports)
    .where(and(eq(imports.kind, 'vehicles'), eq(imports.state, 'applied')))
    .orderBy(desc(imports.appliedAt))
    .limit(1);
  if (!feed?.at) return null;
  return {
    at: feed.at,
    refused: feed.counts?.refused ?? 0,
    isStale: addDays(dayOf(feed.at), FEED_DAYS) < today,
  };
}

/** The most recently changed come first. */
export const searchVehicles = defineUseCase({
  event: 'search-vehicles',
  permission: 'read-registers',
  input: z.object({
    ...vehicleSearchSchema.shape,
    ...turnFields,
    locale: z.enum(locales).default('bg'),
  }),
  condition: ({ locale, ...asked }) => asked,
  async run(context, input) {
    const { tx, actor, today, journal } = context;
    const { id, version, plate, platePassed, vin, kind, region, changedAt } = vehicles;
    const status = vehicleStatus(today);
    const matching = and(
      visibleTo(actor),
      when(input.plateOrVin, isNamed),
      when(input.status, (asked) => hasStatus(asked, today)),
      when(input.region, (asked) => eq(region, asked)),
    );
    const page = await pageOf(
      tx,
      (beyond) =>
        tx
          .select({ id, version, plate, platePassed, vin, kind, region, changedAt, status })
          .from(vehicles)
          .where(and(matching, beyond)),
      { ...input, sortBy: changedAt, id, order: 'desc', placeOf: (row) => [row.changedAt, row.id] },
    );
    journal.gave(vehicles, page.items);

    const book = await readCodeBook(tx);
    const items = page.items.map((item) => ({
      ...item,
      kind: labelled(book, input.locale, 'kind', item.kind),
    }));
    return { ...page, items, feed: await latestFeed(context) };
  },
});

export type VehicleList = Awaited<ReturnType<typeof searchVehicles>>;

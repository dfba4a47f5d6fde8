import { and, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { policies, policyObjects } from '@/db/schema/policies';
import { dealerPlates } from '@/db/schema/vehicles';
import { turnFields } from '@/domain/listing';
import { dealerPlateSearchSchema } from '@/domain/vehicle-register';
import { hasEnded } from '../history/register-columns';
import { pageOf, when } from '../listing';
import { placeOf } from '../settlements/places';
import { defineUseCase } from '../use-case';

/** The trader is given only for a stated purpose. */
export const searchDealerPlates = defineUseCase({
  event: 'search-dealer-plates',
  permission: 'read-registers',
  input: z.object({ ...dealerPlateSearchSchema.shape, ...turnFields }),
  async run({ tx, now, today, journal }, input) {
    const { id, version, plate, validTo, returnedOn, traderIdType, traderId, traderName, address } =
      dealerPlates;
    const status = sql<
      'valid' | 'expired' | 'returned'
    >`case when ${hasEnded(returnedOn, today)} then 'returned'
      when ${validTo} < ${today} then 'expired' else 'valid' end`;
    const trader = {
      idType: traderIdType,
      id: traderId,
      name: traderName,
      address,
      place: placeOf(dealerPlates.settlement),
    };
    const page = await pageOf(
      tx,
      (beyond) =>
        tx
          .select({ id, version, plate, validTo, returnedOn, status, trader })
          .from(dealerPlates)
          .where(
            and(
              when(input.plate, (asked) => eq(plate, asked)),
              beyond,
            ),
          ),
      { ...input, sortBy: plate, id, placeOf: (row) => [row.plate, row.id] },
    );

    const covers = await tx
      .select({
        ...{ id: policyObjects.id, version: policyObjects.version, plate: policyObjects.plate },
        ...{ policyId: policies.id, number: policies.number },
      })
      .from(policyObjects)
      .innerJoin(policies, eq(policies.id, policyObjects.policyId))
      .where(
        and(
          inArray(
            policyObjects.plate,
            page.items.map((item) => item.plate),
          ),
          eq(policyObjects.type, 'dealer-plate'),
          sql`${policyObjects.cover} @> ${now.toISOString()}::timestamptz`,
        ),
      );
    journal.gave(policyObjects, covers, ['policyId', 'plate']);

    const items = page.items.map((item) => ({
      ...item,
      cover: covers.find((cover) => cover.plate === item.plate) ?? null,
      trader: input.purpose ? item.trader : null,
    }));
    const traderFields = input.purpose
      ? ['traderIdType', 'traderId', 'traderName', 'settlement', 'address']
      : [];
    journal.gave(dealerPlates, items, ['plate', 'validTo', 'returnedOn', ...traderFields]);
    for (const item of items) if (item.trader) journal.concerns(item.trader);
    return { ...page, items };
  },
});

export type DealerPlateList = Awaited<ReturnType<typeof searchDealerPlates>>;

import { and, eq, inArray, sql } from 'drizzle-orm';
import { z } from 'zod';
import { policies, policyObjects, policyParties } from '@/db/schema/policies';
import { dealerPlates } from '@/db/schema/vehicles';
import { turnFields } from '@/domain/listing';
import { dealerPlateSearchSchema } from '@/domain/vehicle-register';
import { hasEnded } from '../history/register-columns';
import { pageOf, when } from '../listing';
import { placeOf } from '../settlements/places';
import { type Context, defineUseCase } from '../use-case';

/** The policies in force. A plate has a record for each trader who held it, and a policy belongs to one of them. */
async function coversOf(
  { tx, now, journal }: Context,
  ids: string[],
): Promise<{ dealerPlateId: string; id: string; plate: string | null; policyId: string; number: string }[]> {
  const { id, version, plate, policyId, type, cover } = policyObjects;
  const { objectId, role, identifier } = policyParties;
  const covers = await tx
    .select({ dealerPlateId: dealerPlates.id, id, version, plate, policyId, number: policies.number })
    .from(dealerPlates)
    .innerJoin(policyObjects, and(eq(plate, dealerPlates.plate), eq(type, 'dealer-plate')))
    .innerJoin(policyParties, and(eq(objectId, id), eq(role, 'owner'), eq(identifier, dealerPlates.traderId)))
    .innerJoin(policies, eq(policies.id, policyId))
    .where(and(inArray(dealerPlates.id, ids), sql`${cover} @> ${now.toISOString()}::timestamptz`));
  journal.gave(policyObjects, covers, ['policyId', 'plate']);
  return covers;
}

/** The trader is given only for a stated purpose. */
export const searchDealerPlates = defineUseCase({
  event: 'search-dealer-plates',
  permission: 'read-registers',
  input: z.object({ ...dealerPlateSearchSchema.shape, ...turnFields }),
  async run(context, input) {
    const { tx, today, journal } = context;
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

    const covers = await coversOf(
      context,
      page.items.map((item) => item.id),
    );
    const items = page.items.map((item) => ({
      ...item,
      cover: covers.find((cover) => cover.dealerPlateId === item.id) ?? null,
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

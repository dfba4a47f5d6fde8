import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { vehicleLookups } from '@/db/schema/mvr';
import { integer } from '@/domain/fields';
import { turnFields } from '@/domain/listing';
import { pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';
import { readLink } from './link';

const { id, number, at, endUser, outcome, recheckOf } = vehicleLookups;

export const lookupFilters = z.object({ requestNumber: integer(1, Number.MAX_SAFE_INTEGER).orEmpty() });

/** Art. 9(3): who asked and when. What was asked and answered stays out of it. */
export const listLookups = defineUseCase({
  event: 'list-vehicle-lookups',
  permission: 'read-insurers-journal',
  input: lookupFilters.extend(turnFields),
  async run({ tx, journal }, { requestNumber, ...turn }) {
    const isRecheck = sql<boolean>`${recheckOf} is not null`;
    const lookups = await pageOf(
      tx,
      (beyond) =>
        tx
          .select({
            id,
            number,
            at,
            endUser,
            outcome,
            isRecheck,
            insurerName: insurers.name,
            insurerCode: insurers.insurerCode,
          })
          .from(vehicleLookups)
          .innerJoin(insurers, eq(insurers.id, vehicleLookups.insurerId))
          .where(
            and(
              when(requestNumber, (wanted) => eq(number, wanted)),
              beyond,
            ),
          ),
      { ...turn, sortBy: number, id: number, order: 'desc', placeOf: (row) => [row.number, row.number] },
    );
    journal.gave(vehicleLookups, lookups.items);
    return { lookups, link: await readLink(tx) };
  },
});

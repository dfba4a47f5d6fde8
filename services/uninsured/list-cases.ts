import { and, eq, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { uninsuredBatches, uninsuredCases } from '@/db/schema/uninsured';
import { vehicles } from '@/db/schema/vehicles';
import { listFields, turnFields } from '@/domain/listing';
import type { Day } from '@/domain/time';
import { caseSearch, type QueueState } from '@/domain/uninsured';
import { pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';
import { isNamed } from '../vehicles/vehicle-view';
import { isDue, queueState } from './case-steps';

const c = alias(uninsuredCases, 'c');

function inState(state: QueueState, today: Day): SQL {
  return state === 'due' ? isDue(today) : sql`c.state = ${state} and not ${isDue(today)}`;
}

function hasKey(key: string): SQL {
  const noticeNumber = /^\d{1,9}$/.test(key) ? Number(key) : 0;
  const isOfVehicle = sql`c.vehicle_id = any(array(select id from vehicles where ${isNamed(key)}))`;
  // Live cases and closed ones have an index each.
  return sql`(c.notice_number = ${noticeNumber}
    or ${isOfVehicle} and c.closed_at is null or ${isOfVehicle} and c.closed_at is not null)`;
}

export const listCases = defineUseCase({
  event: 'list-uninsured-cases',
  permission: 'read-uninsured',
  input: caseSearch.safeExtend(turnFields),
  async run({ tx, today, journal }, { caseKey, state, region, ...turn }) {
    const { id, version, openedAt, noticeNumber, dueOn } = c;
    const columns = {
      ...{
        id,
        version,
        openedAt,
        noticeNumber,
        dueOn,
        plate: vehicles.plate,
        vin: vehicles.vin,
        region: vehicles.region,
      },
      state: sql<QueueState>`${queueState(today)}`.as('state'),
      ground: sql<string | null>`case c.state when 'held' then c.hold else c.ground end`.as('ground'),
    };
    const matches = and(
      when(caseKey, hasKey),
      when(state, (one) => inState(one, today)),
      when(region, (one) => eq(vehicles.region, one)),
    );
    // A queue is worked from its oldest end, and an archive is read from its newest.
    const order = state && state !== 'closed' && state !== 'restored' ? 'asc' : 'desc';
    const list = await pageOf(
      tx,
      (beyond) =>
        tx
          .select(columns)
          .from(c)
          .innerJoin(vehicles, eq(vehicles.id, c.vehicleId))
          .where(and(matches, beyond)),
      { ...turn, sortBy: openedAt, id, order, placeOf: (row) => [row.openedAt, row.id], isCostly: !!region },
    );
    journal.gave(uninsuredCases, list.items);
    return list;
  },
});

export type CaseList = Awaited<ReturnType<typeof listCases>>;

export const listBatches = defineUseCase({
  event: 'list-uninsured-batches',
  permission: 'read-uninsured',
  input: z.object({ page: listFields.page }),
  impersonal: true,
  run: ({ tx }, { page }) =>
    pageOf(tx, () => tx.select().from(uninsuredBatches), {
      sortBy: uninsuredBatches.number,
      id: uninsuredBatches.id,
      order: 'desc',
      page,
    }),
});

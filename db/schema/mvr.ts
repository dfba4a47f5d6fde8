import { sql } from 'drizzle-orm';
import { bigint, boolean, check, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { linkFailures, lookupOutcomes } from '@/domain/mvr';
import type { LookedUp } from '@/domain/vehicles';
import { moment } from '../columns';
import { insurers } from './insurers';

/** Art. 9(3): every request to MVR, under a number that leads back to the insurer. */
export const vehicleLookups = pgTable(
  'vehicle_lookups',
  {
    id: uuid().primaryKey().defaultRandom(),
    number: bigint({ mode: 'number' }).generatedAlwaysAsIdentity().unique(),
    at: moment().notNull(),
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    endUser: text().notNull(),
    plate: text().notNull(),
    certificateNumber: text().notNull(),
    /** `fund` is the Fund's own data, in an outage. `result` is set for that and for `mvr`. */
    outcome: text({ enum: lookupOutcomes }).notNull(),
    result: jsonb().$type<LookedUp>(),
    /** The policy object, when the Fund itself asks again after an outage. */
    recheckOf: uuid(),
  },
  (table) => [
    index().on(table.insurerId, table.at),
    index()
      .on(table.recheckOf)
      .where(sql`${table.recheckOf} is not null`),
  ],
);

/** One row, so that every process of the portal agrees on whether MVR is down. */
export const mvrLink = pgTable(
  'mvr_link',
  {
    single: boolean().primaryKey().default(true),
    answeredAt: moment(),
    /** The first failure of the latest run of them. An answer clears it. */
    failingSince: moment(),
    failedAt: moment(),
    failure: text({ enum: linkFailures }),
  },
  (table) => [check('mvr_link_single', sql`${table.single}`)],
);

import { bigint, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { LookedUp } from '../../domain/vehicles';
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
    outcome: text({ enum: ['asked', 'mvr', 'fund', 'not-found', 'failed'] }).notNull(),
    result: jsonb().$type<LookedUp>(),
  },
  (table) => [index().on(table.insurerId, table.at)],
);

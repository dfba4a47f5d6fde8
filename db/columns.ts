import { sql } from 'drizzle-orm';
import {
  bigint,
  customType,
  date,
  integer,
  numeric,
  type PgNumericBuilderInitial,
  type PgTimestampBuilderInitial,
  text,
  timestamp,
  uuid,
} from 'drizzle-orm/pg-core';

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });

/** Text that sorts and changes case by Bulgarian rules, whatever the locale of the cluster. */
export const words = customType<{ data: string }>({ dataType: () => 'text collate bulgarian' });

/** As precise as a JavaScript date, so that a value read back compares equal. */
export function moment(): PgTimestampBuilderInitial<''> {
  return timestamp({ withTimezone: true, precision: 3, mode: 'date' });
}

export const timeRange = customType<{ data: string }>({ dataType: () => 'tstzrange' });

export function money(): PgNumericBuilderInitial<''> {
  return numeric({ precision: 14, scale: 2, mode: 'string' });
}

/** The columns of a table that keeps history. A migration must also call `keep_history` on the table. */
export const versioned = {
  id: uuid()
    .primaryKey()
    .default(sql`ordered_id()`),
  version: integer().notNull().default(1),
  changeId: bigint({ mode: 'number' })
    .notNull()
    .default(sql`current_change()`),
  changedAt: moment()
    .notNull()
    .default(sql`current_change_time()`),
};

/** A record is never deleted: it is ended, from a day and for a reason. */
export const endable = { endedOn: date(), endReason: text() };

import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import { boolean, date, index, integer, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import { FULL_VIN } from '../../domain/plates';
import { endable, versioned, words } from '../columns';

/** The length is no parameter, or the planner could not tell that `vehicles_short_vin` answers the condition. */
export function isShortVin(vin: SQLWrapper): SQL {
  return sql`length(${vin}) < ${sql.raw(String(FULL_VIN))}`;
}

/** Art. 4(1). */
export const vehicles = pgTable(
  'vehicles',
  {
    ...versioned,
    /** As `vehicleKeyOf` makes it, so that a policy's object finds its vehicle. */
    vehicleKey: text().notNull().unique(),
    plate: text().notNull(),
    /** The plate has since gone to another vehicle, and MVR has reported no new one for this. */
    platePassed: boolean().notNull().default(false),
    previousPlate: text(),
    vin: text().notNull(),
    kind: text().notNull(),
    engineCc: integer(),
    powerKw: integer(),
    seats: integer(),
    massF1: integer('mass_f1'),
    massF3: integer('mass_f3'),
    massG: integer(),
    fuel: text(),
    colour: text(),
    region: text(),
    stopped: boolean().notNull().default(false),
    deregisteredUninsured: boolean().notNull().default(false),
    /** The letters of its groups, in order: `ае`. */
    group: text(),
    ...endable,
  },
  (table) => [
    index().on(table.plate),
    index().on(table.changedAt, table.id),
    index().on(table.region, table.changedAt, table.id),
    ...Object.entries({
      stopped: sql`stopped`,
      deregistered: sql`deregistered_uninsured`,
      ended: sql`ended_on is not null`,
    }).map(([name, isMarked]) => index(`vehicles_${name}`).on(table.changedAt, table.id).where(isMarked)),
    index('vehicles_short_vin').on(table.vin).where(isShortVin(table.vin)),
  ],
);

/** The plates that a vehicle wore before (§ 2). */
export const vehiclePlates = pgTable(
  'vehicle_plates',
  {
    ...versioned,
    vehicleId: uuid()
      .notNull()
      .references(() => vehicles.id),
    plate: text().notNull(),
    wornFrom: date(),
    /** The day on which it was taken off, and so the first on which it was not worn. */
    wornTo: date().notNull(),
  },
  (table) => [index().on(table.plate), unique().on(table.vehicleId, table.plate, table.wornTo)],
);

/** Art. 4(3). */
export const dealerPlates = pgTable(
  'dealer_plates',
  {
    ...versioned,
    plate: text().notNull(),
    validTo: date().notNull(),
    traderIdType: text({ enum: idTypes }).notNull(),
    traderId: text().notNull(),
    traderName: words().notNull(),
    settlement: text(),
    address: words(),
    returnedOn: date(),
  },
  (table) => [index().on(table.plate, table.id)],
);

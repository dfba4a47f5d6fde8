import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { boolean, check, customType, index, numeric, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import { partyRoles, policyKinds, policyOrigins } from '../../domain/policies';
import { moment, versioned, words } from '../columns';
import { insurers } from './insurers';

const timeRange = customType<{ data: string }>({ dataType: () => 'tstzrange' });

/** A chassis number of 17 characters identifies a vehicle. A shorter one does so only with the plate. */
export function vehicleKeyOf(vin: SQLWrapper, plate: SQLWrapper): SQL {
  return sql`case when length(${vin}) >= 17 then ${vin} else ${vin} || '/' || coalesce(${plate}, '') end`;
}

export const policies = pgTable(
  'policies',
  {
    ...versioned,
    insurerId: uuid()
      .notNull()
      .references(() => insurers.id),
    number: text().notNull(),
    origin: text({ enum: policyOrigins }).notNull(),
    kind: text({ enum: policyKinds }).notNull(),
    concludedAt: moment(),
    startsAt: moment().notNull(),
    endsAt: moment().notNull(),
    annulledAt: moment(),
    terminatedAt: moment(),
  },
  (table) => [
    // Past policies keep their insurers' own numbers, which two insurers may share.
    unique().on(table.number, table.insurerId),
    check('ends_before_start', sql`${table.endsAt} > ${table.startsAt}`),
  ],
);

/** One insured vehicle (Annex 1, part 1). */
export const policyObjects = pgTable(
  'policy_objects',
  {
    ...versioned,
    policyId: uuid()
      .notNull()
      .references(() => policies.id),
    vin: text().notNull(),
    plate: text(),
    vehicleKey: text()
      .notNull()
      .generatedAlwaysAs(vehicleKeyOf(sql`vin`, sql`plate`)),
    /** This and `cover` repeat the policy, since a constraint against overlaps can see only one table. */
    isLiability: boolean().notNull(),
    /** What is left of the term: cut short by a termination, and empty after an annulment. */
    cover: timeRange().notNull(),
    premium: numeric({ precision: 14, scale: 2 }),
    currency: text(),
  },
  (table) => [
    unique().on(table.policyId, table.vehicleKey),
    index().on(table.vehicleKey),
    index().on(table.plate),
    check('premium_has_currency', sql`${table.premium} is null or ${table.currency} is not null`),
  ],
);

/** The policyholder belongs to the policy, and the other parties to one of its vehicles. */
export const policyParties = pgTable(
  'policy_parties',
  {
    ...versioned,
    policyId: uuid()
      .notNull()
      .references(() => policies.id),
    objectId: uuid().references(() => policyObjects.id),
    role: text({ enum: partyRoles }).notNull(),
    idType: text({ enum: idTypes }).notNull(),
    identifier: text().notNull(),
    name: words(),
    /** A register deletes nothing, so a party that a correction takes away is marked. */
    isRemoved: boolean().notNull().default(false),
  },
  (table) => [
    unique('policy_party_once')
      .on(table.policyId, table.objectId, table.role, table.idType, table.identifier)
      .nullsNotDistinct(),
    index().on(table.identifier),
    check('party_has_object', sql`(${table.role} = 'policyholder') = (${table.objectId} is null)`),
  ],
);

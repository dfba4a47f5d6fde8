import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  numeric,
  pgTable,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { idTypes } from '../../domain/identifiers';
import type { Address } from '../../domain/parties';
import { FULL_VIN } from '../../domain/plates';
import {
  allPartyRoles,
  carrierTypes,
  dataSources,
  objectTypes,
  policyKinds,
  policyOrigins,
  premiumTypes,
  recordTypes,
} from '../../domain/policies';
import type { VehicleDetails } from '../../domain/vehicles';
import { moment, money, timeRange, versioned, words } from '../columns';
import { carriers } from './carriers';
import { insurers } from './insurers';
import { vehicleLookups } from './mvr';

/** The same as `vehicleKey`, in SQL. */
export function vehicleKeyOf(vin: SQLWrapper, plate: SQLWrapper): SQL {
  return sql`case when length(${vin}) >= ${sql.raw(String(FULL_VIN))} then ${vin} else coalesce(${vin}, '') || '/' || coalesce(${plate}, '') end`;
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

    // The rest is empty in a past policy.
    recordType: text({ enum: recordTypes }),
    /** When a change of circumstances took effect, as the insurer reported it. */
    amendedAt: moment(),
    terminationReason: text(),
    instalments: integer(),
    /** Of a border policy: where the vehicle is normally based. */
    homeCountry: text(),

    // Passenger accident cover (Annex 1, part 7).
    carrierId: uuid().references(() => carriers.id),
    carrierType: text({ enum: carrierTypes }),
    carrierAddress: jsonb().$type<Address>(),
    premiumType: text({ enum: premiumTypes }),
    insuredVehicles: integer(),
    insuredSeats: integer(),
    accidentPremium: money(),
    accidentCurrency: text(),
  },
  (table) => [
    // Past policies keep their insurers' own numbers, which two insurers may share.
    unique().on(table.number, table.insurerId),
    index().on(table.startsAt, table.id),
    index().on(table.insurerId, table.startsAt, table.id),
    index().on(table.concludedAt),
    index().on(table.endsAt, table.id),
    index('policies_other_kinds')
      .on(table.kind, table.startsAt, table.id)
      .where(sql`${table.kind} <> '1'`),
    index('policies_annulled')
      .on(table.startsAt, table.id)
      .where(sql`${table.annulledAt} is not null`),
    index('policies_terminated')
      .on(table.startsAt, table.id)
      .where(sql`${table.terminatedAt} is not null`),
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
    vin: text(),
    plate: text(),
    vehicleKey: text()
      .notNull()
      .generatedAlwaysAs(vehicleKeyOf(sql`vin`, sql`plate`)),
    /** This and `cover` repeat the policy, since a constraint against overlaps can see only one table. */
    isLiability: boolean().notNull(),
    /** What is left of the term: cut short by a termination, and empty after an annulment. */
    cover: timeRange().notNull(),
    premium: money(),
    currency: text(),

    // The rest is empty in a past policy.
    /** Its place in the request, which the answer keeps. */
    position: integer(),
    type: text({ enum: objectTypes }),
    source: text({ enum: dataSources }),
    lookupId: uuid().references(() => vehicleLookups.id),
    /** MVR has not confirmed the data of a registered vehicle. */
    unverified: boolean().notNull().default(false),
    details: jsonb().$type<VehicleDetails>(),
    /** Of a multi-year policy, in the same currency. */
    secondPremium: money(),
    thirdPremium: money(),
    coefficient: numeric({ precision: 5, scale: 2 }),
    bonusMalusClass: text(),
    /** One vehicle of a group may leave it early. */
    terminatedAt: moment(),
  },
  (table) => [
    unique().on(table.policyId, table.vehicleKey),
    index().on(table.vehicleKey),
    index().on(table.plate),
    index().on(table.vin),
    index()
      .on(table.lookupId)
      .where(sql`${table.lookupId} is not null`),
    index('policy_objects_unverified')
      .on(table.source)
      .where(sql`${table.unverified}`),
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
    role: text({ enum: allPartyRoles }).notNull(),
    idType: text({ enum: idTypes }).notNull(),
    identifier: text().notNull(),
    name: words(),
    address: jsonb().$type<Address>(),
    /** Art. 9(9)-(10): it goes to the insurer's own system, and to none of its screens, exports or intermediaries. */
    isFromMvr: boolean().notNull().default(false),
    /** Set when a change brought the party in, or took it away, while the cover ran. */
    since: moment(),
    until: moment(),
    /** A register deletes nothing, so a party that a correction takes away is marked. */
    isRemoved: boolean().notNull().default(false),
  },
  (table) => [
    unique('policy_party_once')
      .on(table.policyId, table.objectId, table.role, table.idType, table.identifier)
      .nullsNotDistinct(),
    index().on(table.identifier),
    index().on(table.objectId),
    index('policy_parties_name').on(sql`lower(${table.name}) collate "C"`, table.changedAt),
    check('party_has_object', sql`(${table.role} = 'policyholder') = (${table.objectId} is null)`),
  ],
);

/** Annex 1, part 3. Each amount is a difference, with its sign. With no object it is of the passenger accident premium. */
export const premiumCorrections = pgTable(
  'premium_corrections',
  {
    ...versioned,
    policyId: uuid()
      .notNull()
      .references(() => policies.id),
    objectId: uuid().references(() => policyObjects.id),
    date: date().notNull(),
    period: integer().notNull(),
    amount: money().notNull(),
    currency: text().notNull(),
    dueOn: date().notNull(),
    receivedOn: date().notNull(),
  },
  (table) => [index().on(table.policyId), index().on(table.objectId), index().on(table.date)],
);

import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { boolean, check, date, index, pgTable, text, unique, uuid } from 'drizzle-orm/pg-core';
import { participants, protocolKinds, protocolOrigins } from '../../domain/accidents';
import { idTypes } from '../../domain/identifiers';
import { versioned, words } from '../columns';
import { insurers } from './insurers';

/** A ZZZ code of Annex 2 stands where a plate would. */
export function isCode(plate: SQLWrapper): SQL {
  return sql`(${plate} ~ '^ZZZ[0-9]{3}$')`;
}

function participant(side: string): { key: SQL; isNamed: SQL } {
  const [plate, vin] = [sql.raw(`${side}_plate`), sql.raw(`${side}_vin`)];
  return {
    key: sql`case when ${isCode(plate)} then coalesce(${vin}, ${plate}) else ${plate} end`,
    isNamed: sql`not ${isCode(plate)} or ${vin} is not null`,
  };
}

const [a, b] = [participant('a'), participant('b')];

/** Art. 17 and Annex 2, part 3. An accident is not stored: it is the protocols that belong together. */
export const accidentProtocols = pgTable(
  'accident_protocols',
  {
    ...versioned,
    kind: text({ enum: protocolKinds }).notNull(),
    number: text().notNull(),
    date: date(),
    origin: text({ enum: protocolOrigins }).notNull(),
    /** The insurer that reported it. */
    insurerId: uuid().references(() => insurers.id),
    eventDate: date().notNull(),
    eventCountry: text().notNull(),
    eventSettlement: text().notNull(),

    // The participants are as reported: the vehicle and policy registers may say otherwise.
    aVin: text(),
    aPlate: text().notNull(),
    aOwnerIdType: text({ enum: idTypes }),
    aOwnerId: text(),
    aOwnerName: words(),
    aDriverIdType: text({ enum: idTypes }),
    aDriverId: text(),
    aDriverName: words(),
    aInsurerCode: text(),
    aPolicyNumber: text(),
    bVin: text(),
    bPlate: text().notNull(),
    bOwnerIdType: text({ enum: idTypes }),
    bOwnerId: text(),
    bOwnerName: words(),
    bDriverIdType: text({ enum: idTypes }),
    bDriverId: text(),
    bDriverName: words(),
    bInsurerCode: text(),
    bPolicyNumber: text(),
    atFault: text({ enum: participants }).notNull(),
    /** Reported in error. It stays in the register, and belongs to no accident. */
    withdrawn: boolean().notNull().default(false),

    /** Both participants, whichever was called A. Null when neither is a vehicle that can be told from others. */
    pair: text().generatedAlwaysAs(
      sql`case when ${a.isNamed} or ${b.isNamed} then least(${a.key}, ${b.key}) || ' ' || greatest(${a.key}, ${b.key}) end`,
    ),
  },
  (table) => [
    // The police's numbers start anew each year, so the event's date is part of the key.
    unique('protocol_exists')
      .on(table.number, table.eventDate, table.kind, table.origin, table.insurerId)
      .nullsNotDistinct(),
    index().on(table.eventDate, table.id),
    index().on(table.insurerId, table.eventDate, table.id),
    index('accident_protocols_other_origins')
      .on(table.origin, table.eventDate, table.id)
      .where(sql`${table.origin} <> 'Z'`),
    index().on(table.pair, table.eventDate),
    index().on(table.aPlate),
    index().on(table.bPlate),
    index().on(table.aVin),
    index().on(table.bVin),
    check('insurer_of_origin', sql`(${table.origin} = 'Z') = (${table.insurerId} is not null)`),
    check(
      'no_persons_from_police',
      sql`origin <> 'K' or num_nonnulls(a_owner_id, a_owner_name, a_driver_id, a_driver_name, b_owner_id, b_owner_name, b_driver_id, b_driver_name) = 0`,
    ),
  ],
);

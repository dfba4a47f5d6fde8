import { sql } from 'drizzle-orm';
import { boolean, check, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { clientRoles } from '../../domain/accounts';
import { scopes } from '../../domain/api';
import { moment, versioned, words } from '../columns';
import { insurers } from './insurers';

export const clients = pgTable(
  'clients',
  {
    ...versioned,
    name: words().notNull(),
    role: text({ enum: clientRoles }).notNull(),
    insurerId: uuid().references(() => insurers.id),
    intermediary: boolean().notNull(),
    /** Enough of the key to tell it from others, and too little to use. */
    keyStart: text().notNull(),
    issuedAt: moment().notNull(),
    /** Null for a key that may do all that its role allows. */
    scopes: text({ enum: scopes }).array(),
    /** Of the present key. */
    certificateSha256: text(),
    oldKeyValidUntil: moment(),
    revokedAt: moment(),
  },
  (table) => [
    check('role_and_insurer', sql`(${table.role} = 'insurer') = (${table.insurerId} is not null)`),
    check('intermediary_of_insurer', sql`${table.role} = 'insurer' or not ${table.intermediary}`),
  ],
);

/** It holds secrets, and so keeps no history. */
export const clientKeys = pgTable('client_keys', {
  keyHash: text().primaryKey(),
  clientId: uuid()
    .notNull()
    .references(() => clients.id),
  certificateSha256: text(),
  /** Null for the client's present key. */
  expiresAt: moment(),
  lastUsedAt: moment(),
});

import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { clientRoles } from '../../domain/accounts';
import { scopes } from '../../domain/api';
import { roles } from '../../domain/permissions';
import { bytes, moment, versioned, words } from '../columns';
import { insurers } from './insurers';

export const users = pgTable(
  'users',
  {
    ...versioned,
    email: text().notNull().unique('email_taken'),
    fullName: words(),
    role: text({ enum: roles }).notNull(),
    insurerId: uuid().references(() => insurers.id),
    disabled: boolean().notNull().default(false),
  },
  (table) => [check('role_and_insurer', sql`(${table.role} = 'insurer') = (${table.insurerId} is not null)`)],
);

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

// The tables below hold secrets, and so keep no history.

/** A user has a row here from accepting an invitation until a reset. */
export const credentials = pgTable('credentials', {
  userId: uuid()
    .primaryKey()
    .references(() => users.id),
  passwordHash: text().notNull(),
  /** Encrypted. Only the demo's accounts have none. */
  totpSecret: bytes(),
  lastTotpStep: integer().notNull().default(0),
  recoveryHashes: text().array().notNull(),
});

export const invitations = pgTable('invitations', {
  tokenHash: text().primaryKey(),
  /** Null for the first admin, who has no account yet. */
  userId: uuid()
    .unique('invitations_user_unique', { nulls: 'not distinct' })
    .references(() => users.id),
  totpSecret: bytes().notNull(),
  expiresAt: moment().notNull(),
});

export const sessions = pgTable(
  'sessions',
  {
    id: uuid().primaryKey().defaultRandom(),
    tokenHash: text().notNull().unique(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    startedAt: moment().notNull(),
    lastUsedAt: moment().notNull(),
    address: text(),
  },
  (table) => [index().on(table.userId)],
);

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

import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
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

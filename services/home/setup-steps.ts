import { and, eq, isNotNull, isNull, not, type SQL, sql, type Table } from 'drizzle-orm';
import { only, query } from '@/db/connection';
import { credentials, users } from '@/db/schema/accounts';
import { clients } from '@/db/schema/clients';
import { imports } from '@/db/schema/imports';
import { insurers } from '@/db/schema/insurers';
import { settlements } from '@/db/schema/settlements';
import { stickerRanges } from '@/db/schema/stickers';
import { vehicles } from '@/db/schema/vehicles';
import type { Role } from '@/domain/permissions';
import { config } from '../config';
import { insurerStatus } from '../insurers/insurer-view';
import { readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';

/** What a new installation needs before it can do the Fund's work, and whether each is there. */
export type SetupSteps = Record<
  'mvr' | 'contact' | 'staff' | 'settlements' | 'insurers' | 'stickers' | 'vehicles' | 'policies' | 'keys',
  boolean
>;

const hasAny = (table: Table, condition: SQL = sql`true`): SQL =>
  sql`exists (select from ${table} where ${condition})`;

function ableToSignIn(role: Role): SQL {
  return sql`(select count(*) from ${users} join ${credentials} on ${eq(credentials.userId, users.id)}
    where ${and(eq(users.role, role), not(users.disabled))})`;
}

export async function setupSteps({ tx, today }: Context): Promise<SetupSteps> {
  const mayIssue = and(isNotNull(insurers.insurerCode), eq(insurerStatus(today, 'mtpl'), 'licensed'));
  const stored = await query<Omit<SetupSteps, 'mvr' | 'contact'>>(
    tx,
    sql`select
      ${ableToSignIn('registrar')} >= 2 and ${ableToSignIn('auditor')} >= 1 as staff,
      ${hasAny(settlements)} as settlements,
      ${hasAny(insurers, mayIssue)} as insurers,
      ${hasAny(stickerRanges)} as stickers,
      ${hasAny(vehicles)} as vehicles,
      ${hasAny(imports, and(eq(imports.kind, 'policies'), eq(imports.state, 'applied')))} as policies,
      ${hasAny(clients, and(eq(clients.role, 'insurer'), isNull(clients.revokedAt)))} as keys`,
  );
  return { mvr: !!config().MVR_URL, contact: !!(await readSettings(tx)).fundAddress, ...only(stored) };
}

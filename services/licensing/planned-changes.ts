import { and, eq, sql } from 'drizzle-orm';
import { type Database, query } from '@/db/connection';
import { insurers, licences } from '@/db/schema/insurers';
import { type Insurer, insurerFields } from '@/domain/insurers';
import type { LicensingChange } from '@/domain/licensing';
import type { Day } from '@/domain/time';
import { byField } from '../imports/stage';

export type PlannedChange = LicensingChange & { row: number; dueOn: Day };

/** The plan's new changes in the order in which they take effect, so that one file can grant and then withdraw. */
export async function plannedChanges(tx: Database): Promise<PlannedChange[]> {
  const rows = await query<Record<string, unknown>>(
    tx,
    sql`select * from plan where outcome = 'added' order by coalesce(effective_on, decided_on), "row"`,
  );
  return rows.map(byField) as PlannedChange[];
}

export interface Standing {
  insurer: typeof insurers.$inferSelect | undefined;
  licences: (typeof licences.$inferSelect)[];
}

export async function standingOf(
  tx: Database,
  { country, identificationCode }: LicensingChange,
): Promise<Standing> {
  const [insurer] = await tx
    .select()
    .from(insurers)
    .where(and(eq(insurers.country, country), eq(insurers.identificationCode, identificationCode)));
  return {
    insurer,
    licences: insurer ? await tx.select().from(licences).where(eq(licences.insurerId, insurer.id)) : [],
  };
}

/** What a change says of the insurer itself. An empty cell says nothing, and a Bulgarian insurer's regime is fixed. */
export function insurerValuesIn(change: LicensingChange): Partial<Insurer> {
  const values = { ...change, regime: change.country === 'BG' ? 'domestic' : change.regime };
  return Object.fromEntries(
    Object.entries(values).filter(([name, value]) => name in insurerFields && value !== null),
  );
}

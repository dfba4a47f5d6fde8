import { and, eq } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { annualFigures } from '@/db/schema/annual-tables';
import { insurers } from '@/db/schema/insurers';
import { fieldOf } from '@/domain/annual-tables/filing';
import type { AmountColumn, AnnualTable } from '@/domain/annual-tables/rows';
import type { TimelineEntry } from '@/domain/history';
import { Refusal } from '@/domain/refusal';
import { timeline } from '../history/timeline';
import { when } from '../listing';
import type { Context } from '../use-case';

type Stored = typeof annualFigures.$inferSelect;

/** The insurer of that code, if it is in the caller's scope. */
export async function findFiler(
  { tx, actor }: Context,
  code: string,
): Promise<{ id: string; code: string; name: string }> {
  const [insurer] = await tx
    .select({ id: insurers.id, name: insurers.name })
    .from(insurers)
    .where(
      and(
        eq(insurers.insurerCode, code),
        when(actor.insurerId, (id) => eq(insurers.id, id)),
      ),
    );
  if (!insurer) throw new Refusal('not-found', actor.insurerId ? 'not-found' : 'unknown-insurer');
  return { ...insurer, code };
}

export function storedFigures(db: Database, insurerId: string, year: number): Promise<Stored[]> {
  return db
    .select()
    .from(annualFigures)
    .where(and(eq(annualFigures.insurerId, insurerId), eq(annualFigures.year, year)));
}

/** The rows' histories as that of one record, newest first: a version for each change, and a field for each cell. */
export async function filingHistory(db: Database, figures: Stored[]): Promise<TimelineEntry[]> {
  const entries = await timeline(db, [annualFigures, figures.map(({ id }) => id)]);
  const versions: TimelineEntry[] = [];
  for (const { values, fields, ...entry } of entries.reverse()) {
    const place = { table: values.tableCode as AnnualTable, row: String(values.rowCode) };
    const cells = fields
      .filter(({ field }) => field === 'amount' || field === 'netAmount')
      .map(({ field, before, after }) => ({
        field: fieldOf({ ...place, column: field as AmountColumn }),
        before,
        after,
      }));
    const same = versions.find(({ at }) => at.getTime() === entry.at.getTime());
    if (same) same.fields.push(...cells);
    else
      versions.unshift({ ...entry, recordId: '', version: versions.length + 1, values: {}, fields: cells });
  }
  return versions;
}

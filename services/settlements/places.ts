import { type Column, eq, type SQL, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { knownSettlements } from '@/db/schema/settlements';
import { ABROAD } from '@/domain/parties';
import { snakeCase } from '@/domain/record';
import { refuseField } from '@/domain/refusal';
import type { Place } from '@/domain/settlements';

/** Annex 2, part 4: a settlement's code fills in its province, municipality and postcode. */
export function placeOf(code: Column): SQL<Place | null> {
  // Named in full, since drizzle leaves the table out of a select list with no join.
  const outer = sql`${code.table}.${sql.identifier(snakeCase(code.name))}`;
  return sql<Place | null>`(
    select to_jsonb(known) - 'name_latin' from known_settlements known where known.code = ${outer})`;
}

/** Refuses the first of these fields whose code is not in the settlement list. */
export async function checkSettlements(db: Database, codes: Record<string, string | null>): Promise<void> {
  for (const [field, code] of Object.entries(codes)) {
    if (
      code &&
      code !== ABROAD &&
      (await db.$count(knownSettlements, eq(knownSettlements.code, code))) === 0
    ) {
      refuseField(field, 'unknown-settlement');
    }
  }
}

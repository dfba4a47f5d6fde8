import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { exemptVehicles } from '@/db/schema/exempt-vehicles';
import * as f from '@/domain/fields';
import type { Day } from '@/domain/time';
import { hasEnded, publicColumns } from '../history/register-columns';
import { matchesWords, when } from '../listing';

export const exemptVehicleTables = [exemptVehicles] as const;

export const exemptVehicleColumns = publicColumns(exemptVehicles);

export const exemptVehicleFilters = z.object({
  q: f.text().orEmpty(),
  country: f.memberState.orEmpty(),
  status: f.choice('recordStatus', ['current', 'ended']).orEmpty(),
});

export function exemptVehicleStatus(on: Day): SQL<'current' | 'ended'> {
  return sql`case when ${hasEnded(exemptVehicles.endedOn, on)} then 'ended' else 'current' end`;
}

export function exemptVehiclesMatching(
  filters: z.output<typeof exemptVehicleFilters>,
  on: Day,
): SQL | undefined {
  return and(
    matchesWords(filters.q, exemptVehicles.category, exemptVehicles.notes, exemptVehicles.informationCentre),
    when(filters.country, (country) => eq(exemptVehicles.country, country)),
    eq(exemptVehicleStatus(on), filters.status ?? 'current'),
  );
}

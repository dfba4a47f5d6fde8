import { and, eq, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { carriers } from '@/db/schema/carriers';
import { carrierStatuses, licenceKinds } from '@/domain/carriers';
import * as f from '@/domain/fields';
import type { Day } from '@/domain/time';
import { hasEnded } from '../history/register-columns';
import { matchesWords, when } from '../listing';

export const carrierFilters = z.object({
  q: f.text().orEmpty(),
  licenceKind: f.choice('licenceKind', licenceKinds).orEmpty(),
  status: f.choice('carrierStatus', carrierStatuses).orEmpty(),
});

/** An old sole trader's EIK is their EGN. It is not published, and cannot be found by searching. */
export const publishedEik = sql<
  string | null
>`case when length(${carriers.eik}) <> 10 then ${carriers.eik} end`;

export function carrierStatus(on: Day): SQL<(typeof carrierStatuses)[number]> {
  return sql`case
    when ${hasEnded(carriers.endedOn, on)} then 'ended'
    when ${carriers.validTo} < ${on} then 'expired'
    when ${carriers.validFrom} > ${on} then 'upcoming' else 'valid' end`;
}

export function carriersMatching(filters: z.output<typeof carrierFilters>, on: Day): SQL | undefined {
  return and(
    matchesWords(filters.q, carriers.name, publishedEik, carriers.licenceNumber),
    when(filters.licenceKind, (kind) => eq(carriers.licenceKind, kind)),
    filters.status ? eq(carrierStatus(on), filters.status) : not(hasEnded(carriers.endedOn, on)),
  );
}

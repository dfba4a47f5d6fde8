import { and, eq, gt, ne, not, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import * as f from '@/domain/fields';
import { directions, representativeStatuses } from '@/domain/representatives';
import type { Day } from '@/domain/time';
import { hasEnded, publicColumns } from '../history/register-columns';
import { matchesWords, when } from '../listing';
import { placeOf } from '../settlements/places';

export const representativeTables = [representatives, insurers] as const;

export const representativeFilters = z.object({
  q: f.text().orEmpty(),
  direction: f.choice('direction', directions).orEmpty(),
  insurerCountry: f.memberState.orEmpty(),
  country: f.memberState.orEmpty(),
  status: f.choice('recordStatus', representativeStatuses).orEmpty(),
  term: f.choice('term', ['late']).orEmpty(),
  insurerId: f.recordId.nullish(),
});

export function representativeStatus(on: Day): SQL<(typeof representativeStatuses)[number]> {
  return sql`case
    when ${hasEnded(representatives.endedOn, on)} then 'ended'
    when ${representatives.appointedOn} > ${on} then 'upcoming' else 'current' end`;
}

export function servesOn(on: Day): SQL {
  return eq(representativeStatus(on), 'current');
}

/** Ended appointments are shown only when they are asked for. */
export function representativesMatching(
  filters: z.output<typeof representativeFilters>,
  on: Day,
): SQL | undefined {
  const { name, insurerName, insurerCountry, insurerId, country, city, code, reportedOn, dueOn, endedOn } =
    representatives;
  return and(
    matchesWords(filters.q, name, insurerName, city, code),
    when(filters.direction, (direction) => (direction === 'outbound' ? eq : ne)(insurerCountry, 'BG')),
    when(filters.insurerCountry, (state) => eq(insurerCountry, state)),
    when(filters.country, (state) => eq(country, state)),
    when(filters.insurerId, (id) => eq(insurerId, id)),
    when(filters.term, () => gt(reportedOn, dueOn)),
    filters.status
      ? eq(representativeStatus(on), filters.status)
      : filters.term
        ? undefined
        : not(hasEnded(endedOn, on)),
  );
}

export const representativeColumns = {
  ...publicColumns(representatives),
  insurerCode: sql<
    string | null
  >`(select i.insurer_code from insurers i where i.id = representatives.insurer_id)`,
  place: placeOf(representatives.settlement),
};

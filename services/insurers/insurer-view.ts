import { and, eq, inArray, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import type { Database } from '@/db/connection';
import { insurers, licences } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { otherMemberStates } from '@/domain/countries';
import * as f from '@/domain/fields';
import {
  hasLostHomeLicence,
  type Insurer,
  insurerStatuses,
  isInForce,
  lines,
  missingData,
  regimes,
  type Requirement,
} from '@/domain/insurers';
import type { Day } from '@/domain/time';
import { hasEnded, publicColumns } from '../history/register-columns';
import { matchesWords, when } from '../listing';
import { servesOn } from '../representatives/representative-view';
import { placeOf } from '../settlements/places';

export const insurerTables = [insurers, licences, representatives] as const;

export const insurerFilters = z.object({
  q: f.text().orEmpty(),
  line: f.choice('line', lines).orEmpty(),
  regime: f.choice('regime', regimes).orEmpty(),
  country: f.memberState.orEmpty(),
  status: f.choice('insurerStatus', insurerStatuses).orEmpty(),
});

type Status = (typeof insurerStatuses)[number];

function holds(line: string | null, condition: SQL): SQL {
  return sql`exists (
    select from licences l
    where l.insurer_id = insurers.id and l.host_country = 'BG' and l.line = coalesce(${line}, l.line) and ${condition})`;
}

/** The status in Bulgaria on a day, for one line or for any. */
export function insurerStatus(on: Day | SQL, line: string | null = null): SQL<Status> {
  return sql<Status>`case
    when ${hasEnded(insurers.endedOn, on)} then 'ended'
    when ${holds(line, sql`daterange(l.valid_from, l.valid_to + 1) @> ${on}::date`)} then 'licensed'
    when ${holds(line, sql`l.valid_to < ${on}`)} then 'withdrawn'
    else 'unlicensed' end`;
}

export function insurersMatching(filters: z.output<typeof insurerFilters>, on: Day): SQL | undefined {
  return and(
    matchesWords(filters.q, insurers.name, insurers.identificationCode, insurers.insurerCode, insurers.lei),
    when(filters.line, (line) => holds(line, sql`true`)),
    when(filters.regime, (regime) => eq(insurers.regime, regime)),
    when(filters.country, (country) => eq(insurers.country, country)),
    when(filters.status, (status) => eq(insurerStatus(on, filters.line), status)),
  );
}

export const insurerColumns = {
  ...publicColumns(insurers),
  place: placeOf(insurers.settlement),
  localPlace: placeOf(insurers.localSettlement),
};

type Public<Row> = Omit<Row, 'changeId' | 'endReason'>;

interface Particulars {
  licences: (Public<typeof licences.$inferSelect> & { inForce: boolean })[];
  representatives: Public<typeof representatives.$inferSelect>[];
  /** For a Bulgarian motor insurer: the member states where it has no representative (Code, art. 503(1)). */
  unrepresentedIn: string[];
  missing: Requirement[];
}

/** Adds to each insurer its licences and representatives, and what the law still requires of it. */
export async function withParticulars<Row extends Insurer & { id: string; endedOn: Day | null }>(
  db: Pick<Database, 'select'>,
  rows: Row[],
  on: Day,
): Promise<(Row & Particulars)[]> {
  const ids = rows.map(({ id }) => id);
  const allLicences = await db
    .select(publicColumns(licences))
    .from(licences)
    .where(inArray(licences.insurerId, ids))
    .orderBy(licences.line, licences.hostCountry, licences.validFrom);
  const serving = await db
    .select(publicColumns(representatives))
    .from(representatives)
    .where(and(inArray(representatives.insurerId, ids), servesOn(on)))
    .orderBy(representatives.country);

  return rows.map((insurer) => {
    const isLive = insurer.endedOn === null || on < insurer.endedOn;
    const recorded = allLicences.filter(({ insurerId }) => insurerId === insurer.id);
    const held = recorded.map((licence) => ({
      ...licence,
      inForce: isLive && isInForce(licence, on) && !hasLostHomeLicence(recorded, licence.line, on),
    }));
    const own = serving.filter(({ insurerId }) => insurerId === insurer.id);
    const isRepresentedIn = (state: string): boolean => own.some(({ country }) => country === state);
    const mustAppoint =
      insurer.country === 'BG' && held.some(({ line, inForce }) => line === 'mtpl' && inForce);
    return {
      ...insurer,
      licences: held,
      representatives: own,
      unrepresentedIn: mustAppoint ? otherMemberStates.filter((state) => !isRepresentedIn(state)) : [],
      missing: isLive ? missingData(insurer, held, isRepresentedIn('BG'), on) : [],
    };
  });
}

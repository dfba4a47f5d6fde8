import { and, eq, gte, lte, or, type SQL } from 'drizzle-orm';
import { accidentProtocols } from '@/db/schema/accidents';
import { insurers } from '@/db/schema/insurers';
import { type Finding, protocolSearchSchema } from '@/domain/accidents';
import { type Bookmark, type Page, turnFields } from '@/domain/listing';
import { foldPlate, foldVin } from '@/domain/plates';
import type { Place } from '@/domain/settlements';
import { addDays } from '@/domain/time';
import { pageOf, when } from '../listing';
import { placeOf } from '../settlements/places';
import { type Context, defineUseCase, demand } from '../use-case';
import { findingsOf, hasFinding } from './findings';
import { inScope } from './linking';
import { protocol } from './protocol-view';

const {
  id,
  version,
  kind,
  number,
  origin,
  eventDate,
  eventCountry,
  aPlate,
  bPlate,
  aVin,
  bVin,
  atFault,
  withdrawn,
} = accidentProtocols;

const listed = {
  id,
  version,
  kind,
  number,
  origin,
  eventDate,
  eventCountry,
  aPlate,
  bPlate,
  atFault,
  withdrawn,
};

/** Findings are worked out protocol by protocol, so a search for them goes further back only when asked to. */
const FINDING_DAYS = 365;

export type ListedProtocol = Pick<typeof accidentProtocols.$inferSelect, keyof typeof listed> & {
  insurerName: string | null;
  place: Place | null;
  findings: Finding[];
};

/** The protocols in the caller's scope that meet a condition. The latest events come first. */
export async function listProtocols(
  { tx, actor, today, journal }: Context,
  matching: SQL | undefined,
  paging: { page?: number | null; bookmark?: Bookmark | null; isCostly?: boolean } = {},
): Promise<Page<ListedProtocol>> {
  const columns = {
    ...listed,
    insurerName: insurers.name,
    place: placeOf(accidentProtocols.eventSettlement),
    findings: findingsOf(protocol, actor, today),
  };
  const page = await pageOf(
    tx,
    (beyond) =>
      tx
        .select(columns)
        .from(accidentProtocols)
        .leftJoin(insurers, eq(insurers.id, accidentProtocols.insurerId))
        .where(and(inScope(protocol, actor.insurerId), matching, beyond)),
    {
      ...paging,
      sortBy: eventDate,
      id,
      order: 'desc',
      placeOf: (row) => [row.eventDate, row.id],
    },
  );
  journal.gave(accidentProtocols, page.items);
  return page;
}

export const searchProtocols = defineUseCase({
  event: 'search-protocols',
  permission: 'read-insurance',
  input: protocolSearchSchema.safeExtend(turnFields),
  async run(context, input) {
    const { actor, today } = context;
    if (input.finding) demand(actor, 'read-registers');
    const since = input.since ?? (input.finding && addDays(input.until ?? today, -FINDING_DAYS));
    const matching = and(
      when(input.plateOrVin, (text) =>
        or(
          eq(aPlate, foldPlate(text)),
          eq(bPlate, foldPlate(text)),
          eq(aVin, foldVin(text)),
          eq(bVin, foldVin(text)),
        ),
      ),
      when(input.number, (asked) => eq(number, asked)),
      when(since, (day) => gte(eventDate, day)),
      when(input.until, (day) => lte(eventDate, day)),
      when(input.origin, (asked) => eq(origin, asked)),
      when(input.finding, (finding) => hasFinding(protocol, finding, today)),
    );
    return listProtocols(context, matching, { ...input, isCostly: !!input.finding });
  },
});

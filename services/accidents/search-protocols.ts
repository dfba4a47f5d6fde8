import { and, eq, gte, lte, or } from 'drizzle-orm';
import { accidentProtocols } from '@/db/schema/accidents';
import { insurers } from '@/db/schema/insurers';
import { protocolSearchSchema } from '@/domain/accidents';
import { turnFields } from '@/domain/listing';
import { foldPlate, foldVin } from '@/domain/plates';
import { addDays } from '@/domain/time';
import { pageOf, when } from '../listing';
import { placeOf } from '../settlements/places';
import { defineUseCase, demand } from '../use-case';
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

/** Findings are worked out protocol by protocol, so a search for them goes further back only when asked to. */
const FINDING_DAYS = 365;

/** The latest events come first. */
export const searchProtocols = defineUseCase({
  event: 'search-protocols',
  permission: 'read-insurance',
  input: protocolSearchSchema.safeExtend(turnFields),
  async run({ tx, actor, today, journal }, input) {
    if (input.finding) demand(actor, 'read-registers');
    const since = input.since ?? (input.finding && addDays(input.until ?? today, -FINDING_DAYS));
    const matching = and(
      inScope(protocol, actor.insurerId),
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
    const columns = {
      ...{ id, version, kind, number, origin, eventDate, eventCountry, aPlate, bPlate, atFault, withdrawn },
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
          .where(and(matching, beyond)),
      {
        ...input,
        sortBy: eventDate,
        id,
        order: 'desc',
        placeOf: (row) => [row.eventDate, row.id],
        isCostly: !!input.finding,
      },
    );
    journal.gave(accidentProtocols, page.items);
    return page;
  },
});

export type ProtocolList = Awaited<ReturnType<typeof searchProtocols>>;

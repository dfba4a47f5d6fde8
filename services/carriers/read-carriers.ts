import { and, desc, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { carriers } from '@/db/schema/carriers';
import { isSoleTraderEik } from '@/domain/identifiers';
import { listFields, recordInView } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { asOf } from '../history/as-of';
import { dayInView, publicColumns } from '../history/register-columns';
import { timelineFor } from '../history/timeline';
import { pageOf } from '../listing';
import { placeOf } from '../settlements/places';
import { defineUseCase } from '../use-case';
import { carrierFilters, carriersMatching, carrierStatus, publishedEik } from './carrier-view';

const published = { ...publicColumns(carriers), eik: publishedEik, place: placeOf(carriers.settlement) };

export const listCarriers = defineUseCase({
  event: 'list-carriers',
  permission: 'public',
  input: carrierFilters.extend({
    ...listFields,
    sort: z.enum(['name', 'licenceNumber', 'validTo']).nullish(),
  }),
  async run(context, input) {
    const on = dayInView(context, input.asOf);
    const db = asOf(context.tx, input.asOf, [carriers]);
    const page = await pageOf(
      context.tx,
      (after) =>
        db
          .select({ ...published, status: carrierStatus(on) })
          .from(carriers)
          .where(and(carriersMatching(input, on), after)),
      { ...input, sortBy: carriers[input.sort ?? 'name'], id: carriers.id },
    );
    context.journal.gave(carriers, page.items);
    return page;
  },
});

/** One licence, with all of the same carrier's beside it. */
export const readCarrier = defineUseCase({
  event: 'read-carrier',
  permission: 'public',
  input: recordInView,
  async run(context, { id, asOf: at }) {
    const { tx, actor, journal } = context;
    const eik = may(actor, 'read-registers') ? carriers.eik : publishedEik;
    const sameCarrier = tx.select({ eik: carriers.eik }).from(carriers).where(eq(carriers.id, id));
    const licences = await asOf(tx, at, [carriers])
      .select({ ...published, eik, status: carrierStatus(dayInView(context, at)) })
      .from(carriers)
      .where(inArray(carriers.eik, sameCarrier))
      .orderBy(desc(carriers.validFrom));
    const carrier = found(licences.find((licence) => licence.id === id));

    journal.gave(carriers, licences);
    const person = { idType: 'eik', id: carrier.eik ?? '' } as const;
    if (isSoleTraderEik(person)) journal.concerns(person);
    return { ...carrier, licences, history: await timelineFor(context, [carriers, [id]]) };
  },
});

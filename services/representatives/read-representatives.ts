import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { representatives } from '@/db/schema/representatives';
import { listFields, recordInView } from '@/domain/listing';
import { found } from '@/domain/refusal';
import { asOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { timelineFor } from '../history/timeline';
import { pageOf } from '../listing';
import { defineUseCase } from '../use-case';
import {
  representativeColumns,
  representativeFilters,
  representativesMatching,
  representativeStatus,
  representativeTables,
} from './representative-view';

export const listRepresentatives = defineUseCase({
  event: 'list-representatives',
  permission: 'public',
  input: representativeFilters.extend({
    ...listFields,
    sort: z.enum(['insurerName', 'name', 'country', 'appointedOn']).nullish(),
  }),
  async run(context, input) {
    const on = dayInView(context, input.asOf);
    const db = asOf(context.tx, input.asOf, representativeTables);
    const columns = { ...representativeColumns, status: representativeStatus(on) };
    const page = await pageOf(
      context.tx,
      (after) =>
        db
          .select(columns)
          .from(representatives)
          .where(and(representativesMatching(input, on), after)),
      { ...input, sortBy: representatives[input.sort ?? 'insurerName'], id: representatives.id },
    );
    context.journal.gave(representatives, page.items);
    return page;
  },
});

export const readRepresentative = defineUseCase({
  event: 'read-representative',
  permission: 'public',
  input: recordInView,
  async run(context, { id, asOf: at }) {
    const [row] = await asOf(context.tx, at, representativeTables)
      .select({ ...representativeColumns, status: representativeStatus(dayInView(context, at)) })
      .from(representatives)
      .where(eq(representatives.id, id));
    const representative = found(row);
    context.journal.gave(representatives, [representative]);
    return { ...representative, history: await timelineFor(context, [representatives, [id]]) };
  },
});

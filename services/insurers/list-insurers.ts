import { and } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { listFields } from '@/domain/listing';
import { asOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { pageOf } from '../listing';
import { defineUseCase } from '../use-case';
import {
  insurerColumns,
  insurerFilters,
  insurersMatching,
  insurerStatus,
  insurerTables,
  withParticulars,
} from './insurer-view';

export const listInsurers = defineUseCase({
  event: 'list-insurers',
  permission: 'public',
  input: insurerFilters.extend({
    ...listFields,
    sort: z.enum(['name', 'country', 'insurerCode', 'regime']).nullish(),
  }),
  async run(context, input) {
    const on = dayInView(context, input.asOf);
    const db = asOf(context.tx, input.asOf, insurerTables);
    const columns = { ...insurerColumns, status: insurerStatus(on, input.line) };
    const page = await pageOf(
      context.tx,
      (after) =>
        db
          .select(columns)
          .from(insurers)
          .where(and(insurersMatching(input, on), after)),
      { ...input, sortBy: insurers[input.sort ?? 'name'], id: insurers.id },
    );
    const items = await withParticulars(db, page.items, on);
    context.journal.gave(insurers, items);
    return { ...page, items };
  },
});

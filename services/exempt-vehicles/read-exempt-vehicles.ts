import { and, eq } from 'drizzle-orm';
import { z } from 'zod';
import { exemptVehicles } from '@/db/schema/exempt-vehicles';
import { listFields, recordInView } from '@/domain/listing';
import { found } from '@/domain/refusal';
import { asOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { timelineFor } from '../history/timeline';
import { pageOf } from '../listing';
import { defineUseCase } from '../use-case';
import {
  exemptVehicleColumns,
  exemptVehicleFilters,
  exemptVehiclesMatching,
  exemptVehicleStatus,
  exemptVehicleTables,
} from './exempt-vehicle-view';

export const listExemptVehicles = defineUseCase({
  event: 'list-exempt-vehicles',
  permission: 'public',
  input: exemptVehicleFilters.extend({
    ...listFields,
    sort: z.enum(['country', 'category', 'receivedOn']).nullish(),
  }),
  async run(context, input) {
    const on = dayInView(context, input.asOf);
    const db = asOf(context.tx, input.asOf, exemptVehicleTables);
    const columns = { ...exemptVehicleColumns, status: exemptVehicleStatus(on) };
    const page = await pageOf(
      context.tx,
      (after) =>
        db
          .select(columns)
          .from(exemptVehicles)
          .where(and(exemptVehiclesMatching(input, on), after)),
      { ...input, sortBy: exemptVehicles[input.sort ?? 'country'], id: exemptVehicles.id },
    );
    context.journal.gave(exemptVehicles, page.items);
    return page;
  },
});

export const readExemptVehicle = defineUseCase({
  event: 'read-exempt-vehicle',
  permission: 'public',
  input: recordInView,
  async run(context, { id, asOf: at }) {
    const [row] = await asOf(context.tx, at, exemptVehicleTables)
      .select({ ...exemptVehicleColumns, status: exemptVehicleStatus(dayInView(context, at)) })
      .from(exemptVehicles)
      .where(eq(exemptVehicles.id, id));
    const exemptVehicle = found(row);
    context.journal.gave(exemptVehicles, [exemptVehicle]);
    return { ...exemptVehicle, history: await timelineFor(context, [exemptVehicles, [id]]) };
  },
});

import { and, eq, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { policiesAbroad } from '@/db/schema/policies-abroad';
import * as f from '@/domain/fields';
import { listFields } from '@/domain/listing';
import { addMonths, month } from '@/domain/months';
import { publicColumns } from '../history/register-columns';
import { matchesWords, pageOf, when } from '../listing';
import { defineUseCase } from '../use-case';

const { insurerId, number, correctedOn, concludedOn } = policiesAbroad;
const day = sql`coalesce(${correctedOn}, ${concludedOn})`;

export const abroadFilters = z.object({
  q: listFields.q,
  insurerCode: f.numbered('insurer-code').orEmpty(),
  month: month.orEmpty(),
});

/** A row belongs to the month in which it was concluded or corrected, whichever file brought it. */
export function abroadMatching(filters: z.output<typeof abroadFilters>): SQL | undefined {
  return and(
    matchesWords(filters.q, number),
    when(
      filters.insurerCode,
      (code) => sql`${insurerId} = (select id from insurers where insurer_code = ${code})`,
    ),
    when(
      filters.month,
      (shown) => sql`${day} >= ${`${shown}-01`} and ${day} < ${`${addMonths(shown, 1)}-01`}`,
    ),
  );
}

export const listPoliciesAbroad = defineUseCase({
  event: 'list-policies-abroad',
  permission: 'read-insurance',
  input: abroadFilters.extend({ month, page: listFields.page }),
  async run({ tx, actor, journal }, input) {
    const own = when(actor.insurerId, (id) => eq(insurerId, id));
    const page = await pageOf(
      tx,
      () =>
        tx
          .select({ ...publicColumns(policiesAbroad), insurerCode: insurers.insurerCode })
          .from(policiesAbroad)
          .innerJoin(insurers, eq(insurers.id, insurerId))
          .where(and(abroadMatching(input), own)),
      { page: input.page, sortBy: day, id: policiesAbroad.id },
    );
    journal.gave(policiesAbroad, page.items);
    return { month: input.month, page };
  },
});

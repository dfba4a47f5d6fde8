import { and, eq, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { itemisedCalls as calls } from '@/db/schema/itemised';
import { choice } from '@/domain/fields';
import { type CallState, callStates } from '@/domain/itemised/calls';
import { listFields } from '@/domain/listing';
import type { Day } from '@/domain/time';
import { pageOf, type Selection, when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { inScope } from './conditions';

export interface Call extends Omit<typeof calls.$inferSelect, 'cedingInsurerId' | 'issuer' | 'withdrawnAt'> {
  state: CallState;
  insurerCode: string | null;
  insurerName: string;
  cedingInsurerCode: string | null;
}

const ceding = alias(insurers, 'ceding');

function stateOn(today: Day): SQL<CallState> {
  return sql`case when ${calls.answeredBy} is not null then 'answered' when ${calls.withdrawnAt} is not null then 'withdrawn'
    when ${calls.dueOn} < ${today} then 'overdue' else 'open' end`;
}

export function selectCalls(
  { tx, actor, today }: Context,
  condition: SQL | undefined,
): Selection<Call> & PromiseLike<Call[]> {
  const { id, number, kind, insurerId, quarter, transferOn, reason, dueOn, issuedAt, answeredBy } = calls;
  return tx
    .select({
      ...{ id, number, kind, insurerId, quarter, transferOn, reason, dueOn, issuedAt, answeredBy },
      state: stateOn(today),
      insurerCode: insurers.insurerCode,
      insurerName: insurers.name,
      cedingInsurerCode: ceding.insurerCode,
    })
    .from(calls)
    .innerJoin(insurers, eq(insurers.id, insurerId))
    .leftJoin(ceding, eq(ceding.id, calls.cedingInsurerId))
    .where(and(inScope(actor, insurerId), condition));
}

export const callFilters = z.object({ state: choice('callState', callStates).orEmpty() });

/** An overdue call is still open. */
export const listCalls = defineUseCase({
  event: 'list-calls',
  permission: 'read-supervision',
  impersonal: true,
  input: callFilters.extend({ page: listFields.page, order: listFields.order, cursor: listFields.cursor }),
  run(context, { state, ...paging }) {
    const matching = when(
      state,
      (asked) => sql`${stateOn(context.today)} in (${asked}, ${asked === 'open' ? 'overdue' : asked})`,
    );
    return pageOf(context.tx, (after) => selectCalls(context, and(matching, after)), {
      ...paging,
      sortBy: calls.number,
      id: calls.id,
      scope: inScope(context.actor, calls.insurerId),
    });
  },
});

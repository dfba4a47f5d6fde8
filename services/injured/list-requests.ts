import { and, eq, isNull, lt, ne, or, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { injuredRequests } from '@/db/schema/injured';
import * as f from '@/domain/fields';
import { requestStates } from '@/domain/injured';
import { stepsLeft } from '@/domain/injured-answer';
import { listFields } from '@/domain/listing';
import type { Day } from '@/domain/time';
import { pageOf, when } from '../listing';
import { type Context, defineUseCase } from '../use-case';
import { readCase } from './read-case';
import type { StoredRequest } from './take-case';

export const requestFilters = z.object({
  number: f.integer(1, 2_000_000_000).orEmpty(),
  state: f.choice('injuredState', requestStates).orEmpty(),
  term: f.choice('term', ['late']).orEmpty(),
});

function matching(filters: z.output<typeof requestFilters>, today: Day): SQL | undefined {
  const { number, state, dueOn, answeredOn } = injuredRequests;
  return (
    and(
      when(filters.number, (wanted) => eq(number, wanted)),
      when(filters.state, (wanted) => eq(state, wanted)),
      when(filters.term, () => or(lt(dueOn, answeredOn), and(isNull(answeredOn), lt(dueOn, today)))),
    ) ?? ne(state, 'answered')
  );
}

/** The terms of art. 22 that are running. An interest that waits for a decision may yet need MVR. */
async function ministryTerms(
  context: Context,
  request: StoredRequest,
): Promise<Record<'askBy' | 'replyDueOn', Day | null>> {
  const mayNeedMinistry = request.wasPassenger || request.claimedInterest || request.legitimateInterest;
  if (request.state === 'answered' || !mayNeedMinistry) return { askBy: null, replyDueOn: null };
  const whole = await readCase(context, request);
  const legitimateInterest = request.legitimateInterest ?? (request.claimedInterest ? 'recognised' : null);
  const mustAsk = stepsLeft({ ...whole, request: { ...request, legitimateInterest } }).length > 0;
  const awaited = whole.inquiries.filter(({ repliedOn }) => !repliedOn).map(({ replyDueOn }) => replyDueOn);
  return { askBy: mustAsk ? request.askBy : null, replyDueOn: awaited.sort()[0] ?? null };
}

/** With no filter, the queue: the open cases, by deadline. It names no person. */
export const listRequests = defineUseCase({
  event: 'list-injured-requests',
  permission: 'answer-injured',
  input: requestFilters.extend({ page: listFields.page }),
  async run(context, filters) {
    const { tx, today, journal } = context;
    const page = await pageOf(tx, () => tx.select().from(injuredRequests).where(matching(filters, today)), {
      sortBy: injuredRequests.dueOn,
      id: injuredRequests.number,
      order: filters.state === 'answered' ? 'desc' : 'asc',
      page: filters.page,
    });
    const items = await Promise.all(
      page.items.map(async (request) => {
        const { id, version, number, state, filedOn, dueOn, answeredOn, plate } = request;
        return {
          id,
          version,
          number,
          state,
          filedOn,
          dueOn,
          answeredOn,
          plate,
          ...(await ministryTerms(context, request)),
        };
      }),
    );
    journal.gave(injuredRequests, items);
    return { ...page, items, today };
  },
});

export type Queue = Awaited<ReturnType<typeof listRequests>>;

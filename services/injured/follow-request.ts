import { eq } from 'drizzle-orm';
import { injuredRequests } from '@/db/schema/injured';
import { trackingSchema } from '@/domain/injured';
import { Refusal } from '@/domain/refusal';
import { hashToken } from '../accounts/tokens';
import { limitLookups } from '../rate-limits/limit-lookups';
import { type Context, defineUseCase } from '../use-case';
import { giveAnswerLetter } from './answer-letter';
import { inquiriesOf, type StoredRequest } from './take-case';

async function tracked({ tx }: Context, code: string): Promise<StoredRequest> {
  const [request] = await tx
    .select()
    .from(injuredRequests)
    .where(eq(injuredRequests.trackingHash, hashToken(code)));
  if (!request) throw new Refusal('not-found', 'unknown-tracking-code');
  return request;
}

/** The progress of a request, for whoever holds its code. It names nobody. The code is a secret, so it is not journalled. */
export const followRequest = defineUseCase({
  event: 'follow-injured-request',
  permission: 'public',
  input: trackingSchema,
  condition: () => ({}),
  prepare: (caller) => limitLookups(caller, []),
  async run(context, { trackingCode }) {
    const request = await tracked(context, trackingCode);
    const { number, state, filedOn, dueOn } = request;
    const progress = { number, state, filedOn, dueOn };
    context.journal.gave(injuredRequests, [request], Object.keys(progress));
    const inquiries = await inquiriesOf(context.tx, request.id);
    return {
      ...progress,
      letterOf: request.answerGiven?.issuedOn ?? null,
      inquiries: inquiries.map(({ authority, askedOn, repliedOn }) => ({ authority, askedOn, repliedOn })),
    };
  },
});

export type Progress = Awaited<ReturnType<typeof followRequest>>;

export const collectAnswer = defineUseCase({
  event: 'collect-injured-answer',
  permission: 'public',
  input: trackingSchema,
  condition: () => ({}),
  prepare: (caller) => limitLookups(caller, []),
  run: async (context, { trackingCode }) => giveAnswerLetter(context, await tracked(context, trackingCode)),
});

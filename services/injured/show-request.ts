import { z } from 'zod';
import { injuredInquiries, injuredRequests } from '@/db/schema/injured';
import { policies } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import * as f from '@/domain/fields';
import type { TimelineEntry } from '@/domain/history';
import { type Answer, type Holder, stepsLeft, withReplies } from '@/domain/injured-answer';
import { purposeForm } from '@/domain/policy-requests';
import type { Day } from '@/domain/time';
import { timeline } from '../history/timeline';
import { type Context, defineUseCase } from '../use-case';
import { readCase, type StoredCase } from './read-case';
import { readRequest, type StoredInquiry, type StoredRequest } from './take-case';

/** A case with what the registers have found. Its persons, free text and history need a stated purpose. */
export const showRequest = defineUseCase({
  event: 'show-injured-request',
  permission: 'answer-injured',
  input: z.object({ id: f.recordId, purpose: purposeForm.shape.purpose.orEmpty() }),
  async run(context, { id, purpose }) {
    const { tx, today, journal } = context;
    const whole = await readCase(context, await readRequest(tx, id));
    const { version, number, state, filedOn, askBy, dueOn, answeredOn } = whole.request;
    const { plate, injuredOn, wasPassenger, applicantCountry } = whole.request;
    const terms = { number, state, filedOn, askBy, dueOn, answeredOn };
    const request = { id, version, ...terms, plate, injuredOn, wasPassenger, applicantCountry };
    const { holders, ...facts } = withReplies(whole.facts, whole.inquiries);
    journal.gave(injuredRequests, [request]);
    const found = [...facts.liability, ...facts.passengerPolicies];
    const versions = found.map(({ policyId, policyVersion }) => ({ id: policyId, version: policyVersion }));
    journal.gave(policies, versions, ['number', 'insurerId', 'startsAt', 'endsAt']);
    if (whole.vehicle) journal.gave(vehicles, [whole.vehicle], ['vin', 'group']);
    return {
      request,
      facts,
      vehicle: whole.vehicle ? { id: whole.vehicle.id, vin: whole.vehicle.vin } : null,
      persons: purpose ? await personsOf(context, whole, holders) : null,
      steps: stepsLeft(whole),
      digest: whole.digest,
      today,
    };
  },
});

export type CaseView = Awaited<ReturnType<typeof showRequest>>;

interface Persons {
  request: Omit<StoredRequest, 'trackingHash' | 'answerGiven'>;
  letterOf: Day | null;
  inquiries: StoredInquiry[];
  holders: Holder[];
  history: TimelineEntry[];
}

async function personsOf(context: Context, whole: StoredCase, holders: Holder[]): Promise<Persons> {
  const { trackingHash, answerGiven, ...request } = whole.request;
  for (const { person } of holders) if (person) context.journal.concerns(person);
  context.journal.answered({ holders });
  const history = await historyOf(context, whole);
  return { request, letterOf: dayOfAnswer(answerGiven), inquiries: whole.inquiries, holders, history };
}

function dayOfAnswer(answer: unknown): Day | null {
  return (answer as Answer | null)?.issuedOn ?? null;
}

/** An answer shows by its date alone, since its content is read as a letter. */
async function historyOf(
  { tx, journal }: Context,
  { request, inquiries }: StoredCase,
): Promise<TimelineEntry[]> {
  const inquiryIds = inquiries.map(({ id }) => id);
  const entries = await timeline(tx, [injuredRequests, [request.id]], [injuredInquiries, inquiryIds]);
  return entries.map(({ values: { trackingHash, answerGiven, ...values }, ...entry }) => {
    journal.gave(entry.table, [{ id: entry.recordId, version: entry.version }], Object.keys(values));
    const fields = entry.fields
      .filter(({ field }) => field !== 'trackingHash')
      .map(({ field, before, after }) =>
        field === 'answerGiven'
          ? { field, before: dayOfAnswer(before), after: dayOfAnswer(after) }
          : { field, before, after },
      );
    return { ...entry, values, fields };
  });
}

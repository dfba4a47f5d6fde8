import type { z } from 'zod';
import { type MvrService, offenceService, vehicleService } from '@/domain/mvr';
import type { Fleet } from './fleet';

/** `wrong` answers are well formed and about something else. `repeating` pages begin with what was given before. */
export const modes = ['normal', 'slow', 'silent', 'wrong', 'repeating', 'garbled', 'refusing'] as const;

interface State {
  fleet: Fleet;
  /** The log of offences. Its items go out unchecked, so that a bad one can be tried. */
  offences: unknown[];
  mode: (typeof modes)[number];
}

interface Simulated {
  path: string;
  answer(question: unknown, state: State): object;
}

function simulate<Question extends z.ZodType, Answer extends z.ZodType>(
  { path, question: schema }: MvrService<Question, Answer>,
  answer: (question: z.output<Question>, state: State) => z.output<Answer> & object,
): Simulated {
  return { path: `/${path}`, answer: (question, state) => answer(schema.parse(question), state) };
}

/** A further service of MVR is one more item here. */
export const services = [
  simulate(vehicleService, ({ requestNumber, plate, certificateNumber }, { fleet, mode }) => {
    const isWrong = mode === 'wrong';
    const known = fleet.findLast((one) => (isWrong ? one.plate !== plate : one.plate === plate));
    if (!known) return { requestNumber, registration: null };
    const { certificateNumber: certificate, region, group, owners, users, comingOwner, ...vehicle } = known;
    const isGiven = isWrong || certificate === certificateNumber;
    return { requestNumber, registration: isGiven ? { group, vehicle, owners, users, comingOwner } : null };
  }),
  simulate(offenceService, ({ after: asked, limit }, { offences, mode }) => {
    const shift = mode === 'wrong' ? 1 : mode === 'repeating' ? -Math.floor(limit / 2) : 0;
    const after = Math.max(asked + shift, 0);
    return { after, items: offences.slice(after, after + limit), hasMore: after + limit < offences.length };
  }),
];

import type { z } from 'zod';
import { type MvrService, vehicleService } from '@/domain/mvr';
import type { Fleet } from './fleet';

interface Simulated {
  path: string;
  /** With `isWrong`, the answer is well formed and about something else. */
  answer(question: unknown, fleet: Fleet, isWrong: boolean): object;
}

function simulate<Question extends z.ZodType, Answer extends z.ZodType>(
  { path, question: schema }: MvrService<Question, Answer>,
  answer: (question: z.output<Question>, fleet: Fleet, isWrong: boolean) => z.output<Answer> & object,
): Simulated {
  return { path: `/${path}`, answer: (question, ...rest) => answer(schema.parse(question), ...rest) };
}

/** A further service of MVR is one more item here. */
export const services = [
  simulate(vehicleService, ({ requestNumber, plate, certificateNumber }, fleet, isWrong) => {
    const known = fleet.findLast((one) => (isWrong ? one.plate !== plate : one.plate === plate));
    if (!known) return { requestNumber, registration: null };
    const { certificateNumber: certificate, group, owners, users, comingOwner, ...vehicle } = known;
    const isGiven = isWrong || certificate === certificateNumber;
    return { requestNumber, registration: isGiven ? { group, vehicle, owners, users, comingOwner } : null };
  }),
];

import { z } from 'zod';
import * as f from './fields';
import { partyWithOptionalAddress } from './parties';
import { strictRecord } from './record';
import { vehicleDetails } from './vehicles';

/** Art. 9(2) and (6). The end user is named as the insurer's own system knows them. */
export const lookupRequest = strictRecord({
  plate: f.plate,
  certificateNumber: f.reference(20),
  endUser: f.text(100),
});

export const lookupOutcomes = ['asked', 'mvr', 'fund', 'not-found', 'failed'] as const;

export const linkFailures = [
  'not-set-up',
  'timed-out',
  'unreachable',
  'untrusted',
  'refused',
  'nonsense',
] as const;

export type LinkFailure = (typeof linkFailures)[number];

/** One service of MVR. The real protocol (art. 9(8)) is not public: this one is our own. */
export interface MvrService<Question extends z.ZodType = z.ZodType, Answer extends z.ZodType = z.ZodType> {
  path: string;
  question: Question;
  answer: Answer;
  maxAnswerBytes: number;
}

/** Art. 9(7). */
export const registration = z.object({
  group: f.text(20).orEmpty(),
  vehicle: vehicleDetails.extend({
    plate: f.plate,
    vin: f.vin,
    stoppedOn: f.day.orEmpty(),
    deregisteredOn: f.day.orEmpty(),
  }),
  owners: z.array(partyWithOptionalAddress).min(1),
  users: z.array(partyWithOptionalAddress),
  comingOwner: partyWithOptionalAddress.nullable(),
});

export type Registration = z.output<typeof registration>;

export const vehicleService = {
  path: 'vehicle-lookups',
  question: z.object({ requestNumber: z.int(), plate: f.plate, certificateNumber: f.reference() }),
  // "Unknown" is said in the body, so that a 404 from a wrong address cannot pass for it.
  answer: z.object({ requestNumber: z.int(), registration: registration.nullable() }),
  maxAnswerBytes: 256 * 1024,
} satisfies MvrService;

/**
 * Art. 11. A log that only grows: a new offence, a correction and a revocation are each one more item.
 * A page's items follow the log's first `after`. They are read one by one, so that a bad one spoils no other.
 */
export const offenceService = {
  path: 'offences',
  question: z.object({ after: z.int().min(0), limit: z.int().min(1) }),
  answer: z.object({ after: z.int().min(0), items: z.array(z.unknown()), hasMore: z.boolean() }),
  maxAnswerBytes: 4 * 1024 * 1024,
} satisfies MvrService;

export type OffencePage = z.output<typeof offenceService.answer>;

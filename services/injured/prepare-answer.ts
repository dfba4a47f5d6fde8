import { eq } from 'drizzle-orm';
import { carriers } from '@/db/schema/carriers';
import { seenVersion } from '@/domain/history';
import { interestSchema, namedCarrierSchema } from '@/domain/injured';
import { refuseField } from '@/domain/refusal';
import { defineUseCase } from '../use-case';
import { advanceCase, takeRequest } from './take-case';

/** Code, art. 572. A rejection takes back a letter that has named the owner. */
export const decideInterest = defineUseCase({
  event: 'decide-legitimate-interest',
  permission: 'answer-injured',
  input: interestSchema.safeExtend({ replaces: seenVersion }),
  async run(context, { replaces, ...decision }) {
    const { answerGiven } = await takeRequest(context, replaces.id);
    const takesBack = decision.legitimateInterest === 'rejected' && !!answerGiven?.holders.length;
    return advanceCase(context, replaces, { ...decision, ...(takesBack && { answerGiven: null }) });
  },
});

/** For a carrier that the applicant has described, and that the vehicle's policies do not lead to. */
export const nameCarrier = defineUseCase({
  event: 'name-injured-carrier',
  permission: 'answer-injured',
  input: namedCarrierSchema.safeExtend({ replaces: seenVersion }),
  async run(context, { replaces, carrierEik }) {
    const { wasPassenger } = await takeRequest(context, replaces.id);
    if (!wasPassenger) refuseField('carrierEik', 'not-a-passenger');
    if (carrierEik && (await context.tx.$count(carriers, eq(carriers.eik, carrierEik))) === 0)
      refuseField('carrierEik', 'carrier-not-in-register');
    return advanceCase(context, replaces, { carrierEik });
  },
});

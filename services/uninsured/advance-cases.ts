import { z } from 'zod';
import { defineUseCase } from '../use-case';
import { beginStep } from './case-steps';
import { askForOwners } from './request-owners';
import { restoreRegistrations } from './restore-registrations';
import { reviewAllCases } from './review-cases';

/** The steps that need no person: closing what has been insured, restoring registrations and asking for owners. */
export const advanceCases = defineUseCase({
  event: 'advance-uninsured-cases',
  permission: 'run-jobs',
  input: z.object({}),
  async run(context) {
    await beginStep(context);
    await reviewAllCases(context);
    return { restoration: await restoreRegistrations(context), request: await askForOwners(context) };
  },
});

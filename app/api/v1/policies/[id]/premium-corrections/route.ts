import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { correctPremium } from '@/services/policies/correct-premium';

export const POST = endpoint(correctPremium, {
  summary: 'Correct a premium',
  description:
    'Each amount is a difference, with its sign. It is due by the next working day after its date; a later one is accepted and marked late.',
  from: 'body',
  status: 201,
  response: policyAnswer,
  example: { date: '2026-12-15', premium: { amount: '-20.00' } },
});

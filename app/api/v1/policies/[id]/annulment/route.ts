import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { annulPolicy } from '@/services/policies/end-policy';

export const POST = endpoint(annulPolicy, {
  summary: 'Annul',
  description:
    'For a policy that was never signed: within the term for corrections, or until cover starts. Its stickers and cards are annulled too.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { reason: 'Not signed' },
});

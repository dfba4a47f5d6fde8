import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { readPolicy } from '@/services/policies/read-policy';

export const GET = endpoint(readPolicy, {
  summary: 'Read a policy',
  description:
    'An insurer’s system gets its own policy with the parties. Anyone else gets the parties only by stating a purpose in X-Purpose.',
  from: 'query',
  response: policyAnswer,
});

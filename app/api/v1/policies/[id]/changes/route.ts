import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { changePolicy } from '@/services/policies/change-policy';

export const POST = endpoint(changePolicy, {
  summary: 'Report new circumstances',
  description:
    'Another policyholder, owner, user or driver; null takes one away. For a registered vehicle, send a new lookupId ' +
    'and MVR’s present data replaces the stored. Under a group policy, name the vehicle by objectId, plate or vin.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { reason: 'No usual driver any more', driver: null },
});

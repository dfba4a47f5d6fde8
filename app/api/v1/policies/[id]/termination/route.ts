import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { terminatePolicy } from '@/services/policies/end-policy';

export const POST = endpoint(terminatePolicy, {
  summary: 'Terminate',
  description:
    'Now, or at a later time; never backdated. Naming one vehicle of a group ends its cover alone. ' +
    'Stickers and cards become invalid with the cover. The reason is a code of the list termination-reason. ' +
    'Report any refund as a premium correction.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { reason: 'sale' },
});

import { endpoint } from '@/app/_lib/endpoint';
import { writtenClaim } from '@/domain/claim-answer';
import { correctClaim } from '@/services/claims/report-claims';
import { claim } from '../../examples';

export const POST = endpoint(correctClaim, {
  summary: 'Correct a claim',
  description:
    'Send the whole claim as it should have been: a field that is left out takes its default. ' +
    'The number never changes, and the first reserve only while the claim has no movements.',
  from: 'body',
  response: writtenClaim,
  example: { ...claim, totalLoss: true, reason: 'The expert’s report' },
});

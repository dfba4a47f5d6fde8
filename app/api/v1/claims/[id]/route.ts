import { endpoint } from '@/app/_lib/endpoint';
import { claimAnswer } from '@/domain/claim-answer';
import { readClaim } from '@/services/claims/read-claim';

export const GET = endpoint(readClaim, {
  summary: 'Read a claim',
  description:
    'With its whole ledger. The status and the sums are today’s, or those at the end of the day asOf.',
  from: 'query',
  response: claimAnswer,
});

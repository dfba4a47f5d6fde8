import { endpoint } from '@/app/_lib/endpoint';
import { batchAnswer } from '@/domain/claim-answer';
import { reportBatch } from '@/services/claims/report-claims';
import { claim, movement } from '../examples';

export const POST = endpoint(reportBatch, {
  summary: 'Report claims and movements in a batch',
  description:
    'Everything is applied, or nothing. The claims go first, so a movement may belong to one of them. ' +
    'What is already stored counts once, so a batch is safe to repeat. The answer keeps the order of the request.',
  from: 'body',
  status: 201,
  response: batchAnswer,
  example: { claims: [claim], movements: [{ claimNumber: claim.number, ...movement }] },
});

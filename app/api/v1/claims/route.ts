import { endpoint, pageSchema } from '@/app/_lib/endpoint';
import { claimSummary, writtenClaim } from '@/domain/claim-answer';
import { listClaims } from '@/services/claims/list-claims';
import { reportClaim } from '@/services/claims/report-claims';
import { claim } from './examples';

export const POST = endpoint(reportClaim, {
  summary: 'Report a claim',
  description:
    'Unless given, it is a liability claim for property, in Bulgaria, with damaged object ZZZ500 and basis 6. ' +
    'A liability claim names a policy in the register, and under a group policy its vehicle too; one under a policy written abroad names hostCountry. ' +
    'The same claim sent again counts once, and a different one under the same number is refused with 409.',
  from: 'body',
  status: 201,
  response: writtenClaim,
  example: claim,
});

export const GET = endpoint(listClaims, {
  summary: 'List claims',
  description: 'By the day of filing, latest first. An insurer gets its own.',
  from: 'query',
  response: pageSchema(claimSummary),
});

import { endpoint } from '@/app/_lib/endpoint';
import { writtenClaim } from '@/domain/claim-answer';
import { addMovement } from '@/services/claims/report-claims';
import { movement } from '../../examples';

export const POST = endpoint(addMovement, {
  summary: 'Add a movement to a claim',
  description:
    'Each amount is a difference, with its sign, and no balance may fall below 0. A payment or a reopening needs a reserve change. ' +
    'A part with no date of its own takes the movement’s. The reference is your own, and a movement sent again under it counts once.',
  from: 'body',
  status: 201,
  response: writtenClaim,
  example: movement,
});

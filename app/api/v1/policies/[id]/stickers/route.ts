import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { addSticker } from '@/services/policies/keep-stickers';

export const POST = endpoint(addSticker, {
  summary: 'Add a sticker',
  description:
    'Ground 1 is the next instalment. Ground 2 declares the replaced sticker invalid and 3 annuls it; ' +
    'both need a reason from the list sticker-reason.',
  from: 'body',
  status: 201,
  response: policyAnswer,
  example: { number: '100000002', validUntil: '2027-06-30', ground: 2, reason: 'lost' },
});

import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { withdrawSticker } from '@/services/policies/keep-stickers';

export const POST = endpoint(withdrawSticker, {
  summary: 'Declare a sticker invalid, or annul it',
  description: 'Its number is never used again.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { number: '100000002', withdrawal: 'annulled', reason: 'misprinted' },
});

import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { correctPolicy } from '@/services/policies/correct-policy';

export const POST = endpoint(correctPolicy, {
  summary: 'Correct a mistake',
  description:
    'Within 48 hours of the conclusion, or to the end of the next working day when that falls on a day off (art. 8(6)). ' +
    'Send only what was wrong. Data from MVR cannot be corrected. Stickers, cards and the coefficient follow the correction.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { reason: 'Mistyped colour', vehicle: { colour: 'grey' } },
});

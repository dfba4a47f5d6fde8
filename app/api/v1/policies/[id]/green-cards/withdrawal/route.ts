import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { withdrawGreenCard } from '@/services/policies/keep-green-cards';

export const POST = endpoint(withdrawGreenCard, {
  summary: 'Declare a Green Card invalid, or annul it',
  description: 'From today, unless a date is given.',
  from: 'body',
  status: 200,
  response: policyAnswer,
  example: { number: 'BG/91/126000000001/01', withdrawal: 'invalid' },
});

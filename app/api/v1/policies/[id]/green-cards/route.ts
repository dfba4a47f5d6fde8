import { endpoint } from '@/app/_lib/endpoint';
import { policyAnswer } from '@/domain/policy-answer';
import { addGreenCard } from '@/services/policies/keep-green-cards';

export const POST = endpoint(addGreenCard, {
  summary: 'Add a Green Card',
  description:
    'Ground 4 is the next instalment. Grounds 5 (lost, stolen or destroyed) and 6 declare the replaced card invalid, and 7 annuls it. ' +
    'It runs from today to the last day of the latest sticker, unless dates are given.',
  from: 'body',
  status: 201,
  response: policyAnswer,
  example: { ground: 5 },
});

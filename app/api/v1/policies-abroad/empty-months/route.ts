import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { declareEmptyMonth } from '@/services/policies-abroad/declare-empty-month';

export const POST = endpoint(declareEmptyMonth, {
  summary: 'Declare a month with no policies written abroad',
  description:
    'Stands in for the monthly file of art. 7(3), which is otherwise uploaded with the kind policies-abroad. The month must be over. Only the Fund’s staff need insurerCode.',
  from: 'body',
  status: 201,
  response: z.object({
    month: z.string(),
    dueOn: z.iso.date(),
    receivedOn: z.iso.date(),
    state: z.enum(['on-time', 'late']),
  }),
  example: { month: '2026-11' },
});

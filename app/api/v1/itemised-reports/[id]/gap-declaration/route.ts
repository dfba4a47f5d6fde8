import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { declareIncomplete } from '@/services/itemised/declare-incomplete';

export const POST = endpoint(declareIncomplete, {
  summary: 'Declare an accepted regular report incomplete',
  description: 'KFN gets a message. The gap is then filled only on its call.',
  from: 'body',
  response: z.object({ id: z.uuid(), incompleteAt: z.iso.datetime() }),
  example: { reason: 'The contracts that brokers concluded in March are missing.' },
});

import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { acknowledgeMessage } from '@/services/messages/feed';

export const POST = endpoint(acknowledgeMessage, {
  summary: 'Acknowledge a message',
  description: 'Takes the message out of your feed. It needs no body, and a repeat gets the same answer.',
  from: 'query',
  response: z.object({ id: z.uuid(), acknowledgedAt: z.iso.datetime() }),
});

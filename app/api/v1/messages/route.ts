import { z } from 'zod';
import { endpoint, pageSchema } from '@/app/_lib/endpoint';
import { messageSchema } from '@/domain/messages';
import { pollMessages } from '@/services/messages/feed';

const envelope = { id: z.uuid(), at: z.iso.datetime(), acknowledgedAt: z.null() };

export const GET = endpoint(pollMessages, {
  summary: 'Fetch the messages that wait for you',
  description:
    'Oldest first. A message is offered again, under the same `id`, until you acknowledge it, so start every poll ' +
    'without a cursor. An insurer gets only its own messages, and an intermediary’s key gets none.',
  from: 'query',
  response: pageSchema(
    z.union(messageSchema.options.map(({ shape }) => z.object({ ...envelope, ...shape }))),
  ),
});

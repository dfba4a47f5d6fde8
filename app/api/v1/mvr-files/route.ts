import { z } from 'zod';
import { endpoint, pageSchema } from '@/app/_lib/endpoint';
import { mvrBatchKinds } from '@/domain/uninsured';
import { listMvrFiles } from '@/services/uninsured/mvr-files';

const file = z.object({
  id: z.uuid(),
  kind: z.enum(mvrBatchKinds),
  number: z.int().describe('One series for all kinds. Apply the files in its order.'),
  createdAt: z.iso.datetime(),
  size: z.int().describe('The number of vehicles.'),
  acknowledgedAt: z.iso.datetime().nullable(),
});

export const GET = endpoint(listMvrFiles, {
  summary: 'List the files on uninsured vehicles that wait for MVR',
  description:
    'Oldest first. A notice of deregistration or restoration is offered until you acknowledge it, and a request ' +
    'for owners until you reply to it, so start every poll without a cursor.',
  from: 'query',
  response: pageSchema(file),
  respond: ({ items, next }) =>
    Response.json({
      items: items.map(({ receivedAt, ...rest }) => ({ ...rest, acknowledgedAt: receivedAt })),
      next,
    }),
});

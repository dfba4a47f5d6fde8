import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { snakeCase } from '@/domain/record';
import { ownerRow, replyResult } from '@/domain/uninsured';
import { deliverReply } from '@/services/uninsured/deliver-reply';

export const POST = endpoint(deliverReply, {
  summary: 'Reply to a request for owners',
  description:
    `The body is a CSV file, a workbook or a JSON array, with a row for each owner: ${Object.keys(ownerRow.shape).map(snakeCase).join(', ')}. ` +
    'It applies whole or not at all, and each error names its place as `row.column`. A vehicle that it lacks has ' +
    'its case closed. The same reply again changes nothing, and another one is refused.',
  from: 'file',
  parameters: z.object({ id: z.uuid() }),
  response: replyResult,
});

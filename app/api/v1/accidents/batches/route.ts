import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { reportedProtocol } from '@/domain/accident-answer';
import { reportProtocols } from '@/services/accidents/report-protocols';
import { exampleProtocol } from '../example';

export const POST = endpoint(reportProtocols, {
  summary: 'Report a batch of accident protocols',
  description: 'All are stored, or none. The answer has an item for each, in the same order.',
  from: 'body',
  status: 201,
  response: z.object({ items: z.array(reportedProtocol) }),
  example: { protocols: [exampleProtocol] },
});

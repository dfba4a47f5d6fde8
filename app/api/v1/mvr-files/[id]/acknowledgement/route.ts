import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { acknowledgeMvrFile } from '@/services/uninsured/mvr-files';

export const POST = endpoint(acknowledgeMvrFile, {
  summary: 'Acknowledge a file on uninsured vehicles',
  description: 'Says that MVR has the file. It needs no body, and a repeat gets the same answer.',
  from: 'query',
  response: z.object({ id: z.uuid(), acknowledgedAt: z.iso.datetime() }),
});

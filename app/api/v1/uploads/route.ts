import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { API_ROOT } from '@/domain/api';
import { importKinds } from '@/services/imports/kinds';
import { uploadFile } from '@/services/imports/upload-file';

export const POST = endpoint(uploadFile, {
  summary: 'Send a file to a register',
  description:
    'The body is the file itself: CSV, a workbook, JSON or a signed letter. It is checked in the background, and ' +
    'applied unless it needs a person’s decision. Poll the address in `Location` for the report.',
  from: 'file',
  parameters: z.object({
    kind: z.enum(importKinds.map(({ name }) => name)),
    snapshot: z
      .boolean()
      .optional()
      .describe('The file is the whole register: a record that it lacks is ended.'),
    skipRefused: z.boolean().optional().describe('Apply the good rows even if others are refused.'),
    sheet: z.string().optional(),
    signatureLength: z.int().optional().describe('The bytes of a detached signature that precedes the file.'),
  }),
  status: 202,
  response: z.object({ id: z.uuid(), state: z.literal('checking') }),
  respond: ({ id }) =>
    Response.json(
      { id, state: 'checking' },
      { status: 202, headers: { Location: `${API_ROOT}/uploads/${id}` } },
    ),
});

import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { problemParams } from '@/app/_lib/responses';
import { importStates } from '@/domain/imports';
import { readUploadReport } from '@/services/imports/read-uploads';
import { wordReport } from '@/services/imports/report';

const rowProblems = z.array(
  z.object({ row: z.int().nullable(), column: z.string().nullable(), code: z.string(), message: z.string() }),
);

export const GET = endpoint(readUploadReport, {
  summary: 'Read the state and the report of a file',
  description: 'Rows are numbered as a spreadsheet shows them.',
  from: 'query',
  response: z.object({
    id: z.uuid(),
    kind: z.string(),
    state: z.enum(importStates),
    returnReason: z.string().nullable(),
    problem: z
      .object({ code: z.string(), params: problemParams.optional() })
      .nullable()
      .describe('Why the file as a whole was not taken.'),
    added: z.int(),
    changed: z.int(),
    unchanged: z.int(),
    ended: z.int(),
    warnings: rowProblems,
    refused: rowProblems,
    unlisted: z.int().optional().describe('How many further problems there are.'),
  }),
  respond: ({ report, ...upload }, { locale }) => Response.json({ ...upload, ...wordReport(report, locale) }),
});

import { z } from 'zod';
import { listEndpoint } from '@/app/_lib/endpoint';
import { callStates } from '@/domain/itemised/calls';
import { callKinds } from '@/domain/itemised/reports';
import { listCalls } from '@/services/itemised/list-calls';

export const GET = listEndpoint(listCalls, {
  summary: 'List KFN’s calls for gap-filling and transfer reports',
  description:
    'Oldest first. An insurer gets only its own. The filter `open` includes the overdue calls, which can still be answered.',
  example: { state: 'open' },
  item: z.object({
    id: z.uuid(),
    number: z.int().describe('The `call` of the report that answers it.'),
    kind: z.enum(callKinds),
    state: z.enum(callStates),
    insurerId: z.uuid(),
    insurerCode: z.string().nullable(),
    insurerName: z.string(),
    quarter: z.string().nullable(),
    cedingInsurerCode: z.string().nullable(),
    transferOn: z.iso.date().nullable(),
    reason: z.string(),
    issuedAt: z.iso.datetime(),
    dueOn: z.iso.date(),
    answeredBy: z.uuid().nullable().describe('The id of the accepted report.'),
  }),
});

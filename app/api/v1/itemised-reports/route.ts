import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { API_ROOT } from '@/domain/api';
import { sendReport } from '@/services/itemised/send-report';

export const POST = endpoint(sendReport, {
  summary: 'Send an itemised report to the supervisor',
  description:
    'The body is the XML itself, by the schema at /supervision/itemised.xsd, which is the Fund’s own. It is checked in ' +
    'the background, in the order of arrival, and accepted whole or refused whole. Poll the address in `Location` for the receipt.',
  from: 'file',
  parameters: z.object({}),
  status: 202,
  response: z.object({ id: z.uuid(), number: z.int(), state: z.literal('checking') }),
  respond: (report) =>
    Response.json(report, {
      status: 202,
      headers: { Location: `${API_ROOT}/itemised-reports/${report.id}` },
    }),
});

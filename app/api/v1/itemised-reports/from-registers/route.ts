import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { downloadResponse } from '@/app/_lib/responses';
import { produceReport } from '@/services/from-registers/produce-report';

export const GET = endpoint(produceReport, {
  summary: 'Produce an itemised report from the registers',
  description:
    'The answer is the XML of the quarter’s regular report, ready to be sent. Nothing is filed. With kind=corrective it is the report that brings what was filed into line with the registers, and with kind=gap-filling and the number of a call, the records that were left out. A corrective report deletes the filed records that the registers lack only with deleteRecords=true. An insurer need not give insurerCode.',
  from: 'query',
  mediaType: 'application/xml',
  response: z.string(),
  respond: downloadResponse,
  example: { quarter: '2026Q1' },
});

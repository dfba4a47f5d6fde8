import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { levels } from '@/domain/itemised/attributes';
import { LISTED_FINDINGS, reportKinds, reportStates } from '@/domain/itemised/reports';
import { describeProblem } from '@/messages';
import { readReceipt } from '@/services/itemised/read-reports';

const tally = z.object({ added: z.int(), changed: z.int(), unchanged: z.int(), deleted: z.int() });

const error = z.object({
  line: z.int(),
  level: z.enum(levels).nullable(),
  record: z.string().nullable().describe('Its identifier. A sub-claim’s follows its claim’s.'),
  rule: z.string().describe('The point of the specification, such as III.1.5, or III.2.2/1.13 for a field.'),
  code: z.string(),
  message: z.string(),
});

const receipt = z.object({
  id: z.uuid(),
  number: z.int(),
  state: z.enum(reportStates),
  insurerCode: z.string().nullable(),
  kind: z.enum(reportKinds).nullable(),
  quarter: z.string().nullable(),
  sha256: z.string(),
  receivedAt: z.iso.datetime(),
  checkedAt: z.iso.datetime().nullable(),
  counts: z.object({ contract: tally, claim: tally }).nullable(),
  repeatOf: z.uuid().nullable().describe('The accepted report that was the same file.'),
  incompleteAt: z.iso.datetime().nullable(),
  completedBy: z.uuid().nullable().describe('The report that filled the declared gap.'),
  errorCount: z.int(),
  errors: z.array(error),
});

export const GET = endpoint(readReceipt, {
  summary: 'Read the receipt of an itemised report',
  description: `The check stops soon after ${LISTED_FINDINGS} errors, and lists that many.`,
  from: 'query',
  response: receipt,
  respond(report, { locale }) {
    const errors = report.errors.map((each) => ({ ...each, message: describeProblem(each, locale) }));
    const whole: unknown = JSON.parse(JSON.stringify({ ...report, sha256: report.file.sha256, errors }));
    // Parsing leaves out what only the screen shows.
    return Response.json(receipt.parse(whole));
  },
});

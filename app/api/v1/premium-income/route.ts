import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { reportPremiumIncome } from '@/services/premium-income/report-income';

const amount = z.string().regex(/^-?\d+\.\d\d$/);
const total = z.object({ currency: z.string(), income: amount, expense: amount });
const rows = z.array(total.extend({ year: z.int(), insurerCode: z.string(), insurerName: z.string() }));
const part = z.object({ rows, totals: z.array(total) });

export const GET = endpoint(reportPremiumIncome, {
  summary: 'Report premium income for a year',
  description:
    'By insurer and currency, for the current year unless one is given. An insurer gets only its own, and an intermediary’s key is refused. An expense is a positive amount. The first total is in euro and includes leva, converted once. With earlierYears, "earlier" has the domestic rows of that many years before.',
  from: 'query',
  response: z.object({ year: z.int(), domestic: part, abroad: part, earlier: rows }),
});

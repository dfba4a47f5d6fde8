import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadAnnualFiling } from '@/services/annual-tables/read-filing';

export const GET = screenRoute(downloadAnnualFiling, {
  input: ({ params, locale }) => ({ ...params, locale }),
  respond: downloadResponse,
});

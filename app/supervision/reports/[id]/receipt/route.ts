import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadReceipt } from '@/services/itemised/download-report';

export const GET = screenRoute(downloadReceipt, {
  input: ({ params, locale }) => ({ ...params, locale }),
  respond: downloadResponse,
});

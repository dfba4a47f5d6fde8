import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadRefusedRows } from '@/services/imports/download-upload';

export const GET = screenRoute(downloadRefusedRows, {
  input: ({ params, locale }) => ({ ...params, locale }),
  respond: downloadResponse,
});

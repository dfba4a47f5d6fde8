import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadTemplate } from '@/services/imports/download-upload';

export const GET = screenRoute(downloadTemplate, {
  input: ({ params, locale }) => ({ ...params, locale }),
  respond: downloadResponse,
});

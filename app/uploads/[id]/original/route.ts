import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadOriginal } from '@/services/imports/download-upload';

export const GET = screenRoute(downloadOriginal, { respond: downloadResponse });

import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadScale } from '@/services/scales/export-scales';

export const GET = screenRoute(downloadScale, { respond: downloadResponse });

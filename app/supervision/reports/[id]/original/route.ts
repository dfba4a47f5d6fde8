import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadReport } from '@/services/itemised/download-report';

export const GET = screenRoute(downloadReport, { respond: downloadResponse });

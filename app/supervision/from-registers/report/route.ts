import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { produceReport } from '@/services/from-registers/produce-report';

export const GET = screenRoute(produceReport, { respond: downloadResponse });

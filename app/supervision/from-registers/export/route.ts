import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { exportReconciliation } from '@/services/from-registers/reconcile';

export const GET = screenRoute(exportReconciliation, { respond: downloadResponse });

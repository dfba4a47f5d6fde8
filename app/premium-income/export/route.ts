import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { exportPremiumIncome } from '@/services/premium-income/report-income';

export const GET = screenRoute(exportPremiumIncome, { respond: downloadResponse });

import { exportJournal } from '@/services/journal/export-journal';
import { formBody } from '../../_lib/requests';
import { downloadResponse } from '../../_lib/responses';
import { screenRoute } from '../../_lib/route';

export const POST = screenRoute(exportJournal, { input: formBody, respond: downloadResponse });

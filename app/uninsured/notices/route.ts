import { formBody } from '@/app/_lib/requests';
import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadNotices } from '@/services/uninsured/download-notices';

export const POST = screenRoute(downloadNotices, { input: formBody, respond: downloadResponse });

import { formBody } from '@/app/_lib/requests';
import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { downloadLetter } from '@/services/injured/download-letter';

export const POST = screenRoute(downloadLetter, { input: formBody, respond: downloadResponse });

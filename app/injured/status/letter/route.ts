import { formBody } from '@/app/_lib/requests';
import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { collectAnswer } from '@/services/injured/follow-request';

export const POST = screenRoute(collectAnswer, { input: formBody, respond: downloadResponse });

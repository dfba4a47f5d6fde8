import { fileBody } from '@/app/_lib/requests';
import { screenRoute } from '@/app/_lib/route';
import { sendReport } from '@/services/itemised/send-report';

export const POST = screenRoute(sendReport, { input: (incoming) => fileBody(incoming, false) });

import { jsonBody } from '@/app/_lib/requests';
import { apiRoute } from '@/app/_lib/route';
import { lookUpClass } from '@/services/bonus-malus/look-up-class';

export const POST = apiRoute(lookUpClass, { input: jsonBody });

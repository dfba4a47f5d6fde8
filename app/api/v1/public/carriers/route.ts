import { cursorQuery } from '@/app/_lib/requests';
import { cursorResponse } from '@/app/_lib/responses';
import { apiRoute } from '@/app/_lib/route';
import { listCarriers } from '@/services/carriers/read-carriers';

export const GET = apiRoute(listCarriers, { input: cursorQuery, respond: cursorResponse });

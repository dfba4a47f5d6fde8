import { cursorQuery } from '@/app/_lib/requests';
import { cursorResponse } from '@/app/_lib/responses';
import { apiRoute } from '@/app/_lib/route';
import { listRepresentatives } from '@/services/representatives/read-representatives';

export const GET = apiRoute(listRepresentatives, { input: cursorQuery, respond: cursorResponse });

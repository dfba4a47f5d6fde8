import { cursorQuery } from '@/app/_lib/requests';
import { cursorResponse } from '@/app/_lib/responses';
import { apiRoute } from '@/app/_lib/route';
import { listInsurers } from '@/services/insurers/list-insurers';

export const GET = apiRoute(listInsurers, { input: cursorQuery, respond: cursorResponse });

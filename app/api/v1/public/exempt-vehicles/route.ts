import { cursorQuery } from '@/app/_lib/requests';
import { cursorResponse } from '@/app/_lib/responses';
import { apiRoute } from '@/app/_lib/route';
import { listExemptVehicles } from '@/services/exempt-vehicles/read-exempt-vehicles';

export const GET = apiRoute(listExemptVehicles, { input: cursorQuery, respond: cursorResponse });

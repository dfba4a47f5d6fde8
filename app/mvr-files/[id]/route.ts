import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { fetchMvrFile } from '@/services/uninsured/mvr-files';

export const GET = screenRoute(fetchMvrFile, { respond: downloadResponse });

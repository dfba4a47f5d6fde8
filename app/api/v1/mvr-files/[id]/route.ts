import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { downloadResponse } from '@/app/_lib/responses';
import { mvrFileColumns } from '@/domain/uninsured';
import { fetchMvrFile } from '@/services/uninsured/mvr-files';

const columns = Object.entries(mvrFileColumns).map(
  ([kind, list]) => `${kind}: ${list.map(({ name }) => name).join(', ')}`,
);

export const GET = endpoint(fetchMvrFile, {
  summary: 'Fetch a file on uninsured vehicles',
  description: `CSV, unless format says otherwise. It reads the same every time. The columns are, for ${columns.join('; for ')}.`,
  from: 'query',
  mediaType: 'text/csv',
  response: z.string(),
  respond: downloadResponse,
});

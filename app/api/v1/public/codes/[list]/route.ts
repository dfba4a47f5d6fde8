import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { codeLists } from '@/domain/vehicles';
import { listCodes } from '@/services/codes/read-codes';

const code = z.object({
  id: z.uuid(),
  version: z.int(),
  code: z.string(),
  make: z.string().nullable().describe('Of a model.'),
  labelBg: z.string(),
  labelEn: z.string(),
  retired: z.boolean().describe('Old records may hold it; new ones may not.'),
});

export const GET = endpoint(listCodes, {
  summary: 'Read a code list',
  description: `The lists are ${codeLists.join(', ')}. Each comes whole, in one answer. \`make\` narrows the models.`,
  from: 'query',
  example: { list: 'fuel' },
  response: z.object({ items: z.array(code), next: z.null() }),
});

import { z } from 'zod';
import { endpoint } from '@/app/_lib/endpoint';
import { place } from '@/app/_openapi/public-registers';
import { findSettlements } from '@/services/settlements/find-settlements';

export const GET = endpoint(findSettlements, {
  summary: 'Find the code of a settlement',
  description: 'The best matches for `q`, by name, code, municipality or postcode, in one answer.',
  from: 'query',
  parameters: (findSettlements.input as z.ZodObject).pick({ q: true }),
  response: z.object({ items: z.array(place), next: z.null() }),
  respond: ({ items }) => Response.json({ items, next: null }),
  example: { q: 'Варна' },
});

import { listEndpoint } from '@/app/_lib/endpoint';
import { representative } from '@/app/_openapi/public-registers';
import { listRepresentatives } from '@/services/representatives/read-representatives';

export const GET = listEndpoint(listRepresentatives, {
  summary: 'List claims representatives',
  description:
    'Every word of `q` must match. `asOf` shows the register at a past time, and needs the key of a state body.',
  item: representative,
  example: { country: 'DE' },
});

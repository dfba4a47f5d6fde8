import { listEndpoint } from '@/app/_lib/endpoint';
import { carrier } from '@/app/_openapi/public-registers';
import { listCarriers } from '@/services/carriers/read-carriers';

export const GET = listEndpoint(listCarriers, {
  summary: 'List licensed passenger carriers',
  description:
    'Every word of `q` must match. `asOf` shows the register at a past time, and needs the key of a state body.',
  item: carrier,
  example: { status: 'valid' },
});

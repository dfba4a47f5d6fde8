import { listEndpoint } from '@/app/_lib/endpoint';
import { insurer } from '@/app/_openapi/public-registers';
import { listInsurers } from '@/services/insurers/list-insurers';

export const GET = listEndpoint(listInsurers, {
  summary: 'List insurers, with their licences and representatives',
  description:
    'Every word of `q` must match. `asOf` shows the register at a past time, and needs the key of a state body.',
  item: insurer,
  example: { line: 'mtpl' },
});

import { listEndpoint } from '@/app/_lib/endpoint';
import { exemptVehicle } from '@/app/_openapi/public-registers';
import { listExemptVehicles } from '@/services/exempt-vehicles/read-exempt-vehicles';

export const GET = listEndpoint(listExemptVehicles, {
  summary: 'List the vehicles that each member state exempts from cover',
  description:
    'Every word of `q` must match. `asOf` shows the register at a past time, and needs the key of a state body.',
  item: exemptVehicle,
  example: { country: 'DE' },
});

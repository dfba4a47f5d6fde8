import { formBody } from '@/app/_lib/requests';
import { downloadResponse } from '@/app/_lib/responses';
import { screenRoute } from '@/app/_lib/route';
import { exportRegister } from '@/services/imports/export-register';

/** What a list shows, by the filters in its address. */
export const GET = screenRoute(exportRegister, {
  input: ({ params: { kind, format, asOf, ...filters } }) => ({ kind, format, asOf, filters }),
  respond: downloadResponse,
});

/** A whole register. The purpose is free text, and so stays out of the address. */
export const POST = screenRoute(exportRegister, {
  input: async (incoming) => ({ ...(await formBody(incoming)), kind: incoming.params.kind }),
  respond: downloadResponse,
});

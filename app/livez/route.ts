import { declaredPublic } from '../_lib/doors';

export const dynamic = 'force-dynamic';

/** An empty handler: a probe for the process alone, and the baseline of the benchmarks. */
export const GET = declaredPublic('says only that the server runs', async () => new Response(null));

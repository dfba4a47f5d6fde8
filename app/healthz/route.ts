import { isDatabaseUp } from '@/services/status/health';
import { declaredPublic } from '../_lib/doors';

export const dynamic = 'force-dynamic';

export const GET = declaredPublic('says only whether the portal is ready', async () =>
  isDatabaseUp() ? Response.json({ ready: true }) : Response.json({ ready: false }, { status: 503 }),
);

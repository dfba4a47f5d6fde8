import { apiRoute } from '@/app/_lib/route';
import { findSettlements } from '@/services/settlements/find-settlements';

/** The best matches for `q`, as a picker needs them. */
export const GET = apiRoute(findSettlements, { respond: ({ items }) => Response.json({ items }) });

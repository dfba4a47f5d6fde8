import { sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';

/** Reports, approvals, batches and new holds take turns, so no batch can miss a hold that is being placed. */
export async function takeTurn(tx: Database): Promise<void> {
  await tx.execute(sql`select pg_advisory_xact_lock(hashtext('retention'))`);
}

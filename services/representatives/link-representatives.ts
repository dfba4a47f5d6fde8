import { sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';

/** After insurers were added or renamed: representatives follow their insurer, and find one that they only named. */
export async function linkRepresentatives(tx: Database): Promise<void> {
  await tx.execute(sql`
    update representatives r set insurer_id = i.id, insurer_country = i.country, insurer_name = i.name
    from insurers i
    where r.insurer_id = i.id
       or (r.insurer_id is null and r.insurer_country = i.country and lower(r.insurer_name) = lower(i.name))`);
}

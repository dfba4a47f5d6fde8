import { sql } from 'drizzle-orm';
import { only } from '@/db/connection';
import { changes } from '@/db/schema/history';
import type { Context } from '../use-case';

/** Names the change that the rest of this transaction's writes belong to. A register takes no write without one. */
export async function beginChange(
  { tx, actor, door, event, now }: Pick<Context, 'tx' | 'actor' | 'door' | 'event' | 'now'>,
  { reason, importId }: { reason?: string | null; importId?: string } = {},
): Promise<void> {
  const change = { at: now, event, authorId: actor.id, author: actor.name, door, reason, importId };
  const { id } = only(await tx.insert(changes).values(change).returning({ id: changes.id }));
  await tx.execute(sql`
    select set_config('guarantee_fund.change', ${String(id)}, true),
           set_config('guarantee_fund.change_time', ${now.toISOString()}, true)`);
}

import { sql } from 'drizzle-orm';
import type { changes } from '@/db/schema/history';
import { statement } from '@/db/statement';
import type { Context } from '../use-case';

const insertChange = statement<Omit<typeof changes.$inferSelect, 'id' | 'at'> & { at: string }>(
  ({ at, event, authorId, author, door, reason, importId }) => sql`
    insert into changes (at, event, author_id, author, door, reason, import_id)
    values (${at}, ${event}, ${authorId}, ${author}, ${door}, ${reason}, ${importId})
    returning set_config('guarantee_fund.change', id::text, true), set_config('guarantee_fund.change_time', ${at}, true)`,
);

/** Names the change that the rest of this transaction's writes belong to. A register takes no write without one. */
export async function beginChange(
  { tx, actor, door, event, now }: Pick<Context, 'tx' | 'actor' | 'door' | 'event' | 'now'>,
  { reason, importId }: { reason?: string | null; importId?: string } = {},
): Promise<void> {
  const author = { authorId: actor.id, author: actor.name };
  await insertChange(tx, {
    at: now.toISOString(),
    event,
    ...author,
    door,
    reason: reason ?? null,
    importId: importId ?? null,
  });
}

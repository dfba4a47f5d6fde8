import { and, eq, isNotNull, isNull, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { outgoingMessages } from '@/db/schema/messages';
import { recordId } from '@/domain/fields';
import { listFields, type Page } from '@/domain/listing';
import type { Message } from '@/domain/messages';
import type { Actor } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { pageOf } from '../listing';
import { type Context, defineUseCase } from '../use-case';

const { id, at, type, body, serial, recipient, insurerId, acknowledgedAt } = outgoingMessages;

type Received = Message & { id: string; at: Date; acknowledgedAt: Date | null };

function addressedTo(actor: Actor): SQL {
  return sql`${recipient} = ${actor.role} and ${actor.insurerId ? eq(insurerId, actor.insurerId) : isNull(insurerId)}`;
}

export function countWaiting({ tx, actor }: Context): Promise<number> {
  return tx.$count(outgoingMessages, and(addressedTo(actor), isNull(acknowledgedAt)));
}

async function readFeed(
  { tx, actor, journal }: Context,
  { state, ...paging }: { state?: string | null; page?: number | null; cursor?: string | null },
): Promise<Page<Received>> {
  const isDone = state === 'acknowledged';
  const matching = and(addressedTo(actor), isDone ? isNotNull(acknowledgedAt) : isNull(acknowledgedAt));
  const page = await pageOf(
    tx,
    (after) =>
      tx.select({ id, at, type, body, acknowledgedAt }).from(outgoingMessages).where(and(matching, after)),
    { ...paging, sortBy: serial, id, scope: addressedTo(actor), order: isDone ? 'desc' : 'asc' },
  );
  journal.gave(outgoingMessages, page.items);
  return page as Page<Received>;
}

/** What waits, oldest first. A message comes again under the same id until it is acknowledged. */
export const pollMessages = defineUseCase({
  event: 'poll-messages',
  permission: 'read-messages',
  input: z.object({ cursor: listFields.cursor }),
  async run(context, input) {
    const { items, total } = await readFeed(context, input);
    return { items, next: total > items.length ? (items.at(-1)?.id ?? null) : null };
  },
});

export const listMessages = defineUseCase({
  event: 'list-messages',
  permission: 'read-messages',
  input: z.object({ state: z.enum(['waiting', 'acknowledged']).nullish(), page: listFields.page }),
  run: readFeed,
});

export const acknowledgeMessage = defineUseCase({
  event: 'acknowledge-message',
  permission: 'read-messages',
  input: z.object({ id: recordId }),
  async run({ tx, actor, journal, now }, input) {
    const [updated] = await tx
      .update(outgoingMessages)
      .set({ acknowledgedAt: sql`coalesce(${acknowledgedAt}, ${now.toISOString()})` })
      .where(and(eq(id, input.id), addressedTo(actor)))
      .returning({ id, acknowledgedAt });
    const message = found(updated);
    journal.wrote(outgoingMessages, message);
    return message;
  },
});

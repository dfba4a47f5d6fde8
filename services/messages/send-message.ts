import { only } from '@/db/connection';
import { outgoingMessages } from '@/db/schema/messages';
import type { Message } from '@/domain/messages';
import type { Context } from '../use-case';

type Address = { recipient: 'insurer'; insurerId: string } | { recipient: 'kfn'; insurerId?: null };

/** Puts a message in its recipient's feed, in the transaction that causes it. */
export async function sendMessage(
  { tx, now, journal }: Pick<Context, 'tx' | 'now'> & Partial<Pick<Context, 'journal'>>,
  message: Address & Message,
): Promise<void> {
  const sent = await tx
    .insert(outgoingMessages)
    .values({ ...message, at: now })
    .returning({ id: outgoingMessages.id });
  journal?.wrote(outgoingMessages, only(sent));
}

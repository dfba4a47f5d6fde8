import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { clientKeys, clients } from '@/db/schema/accounts';
import { type Actor, visitor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { isDueForTouch } from '../accounts/sessions';
import { hashToken } from '../accounts/tokens';
import { now } from '../clock';
import { EntryDraft } from '../journal/entry-draft';

async function refuse(actor: Actor, address: string | null): Promise<never> {
  const entry = new EntryDraft({ actor, door: 'api', address }, 'present-key', {});
  entry.refused('unauthenticated');
  await entry.write(database());
  throw new Refusal('unauthenticated');
}

/** Whose API key this is. An unknown or revoked one is refused, and the journal names a revoked key's client. */
export async function actorOfKey(key: string, address: string | null): Promise<Actor> {
  const [row] = await database()
    .select({ client: clients, lastUsedAt: clientKeys.lastUsedAt })
    .from(clientKeys)
    .innerJoin(clients, eq(clients.id, clientKeys.clientId))
    .where(eq(clientKeys.keyHash, hashToken(key)));
  if (!row) return refuse(visitor, address);
  const { id, name, role, insurerId, intermediary, revokedAt } = row.client;
  const actor: Actor = { kind: 'client', id, name, role, insurerId, isIntermediary: intermediary };
  if (revokedAt) return refuse(actor, address);

  const at = now();
  if (isDueForTouch(row.lastUsedAt, at)) {
    await database().update(clientKeys).set({ lastUsedAt: at }).where(eq(clientKeys.clientId, id));
  }
  return actor;
}

import { and, eq, isNull, or, sql } from 'drizzle-orm';
import { clientKeys, clients } from '@/db/schema/clients';
import { rotationForm } from '@/domain/clients';
import { HOUR_MS } from '@/domain/durations';
import { text } from '@/domain/fields';
import { Refusal } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';
import { newKey } from './new-key';

/** A new key for the same client. Its earlier keys work on for the overlap at most, each with its own certificate. */
export const rotateKey = defineUseCase({
  event: 'rotate-key',
  permission: 'administer',
  /** `client` is an id, a name or the start of the present key. */
  input: rotationForm.safeExtend({ client: text() }),
  async run(context, { client: named, overlapHours, ...input }) {
    const { tx, now } = context;
    const isNamed = or(
      eq(sql`${clients.id}::text`, named),
      eq(clients.name, named),
      eq(clients.keyStart, named),
    );
    const [client, namesake] = await tx
      .select()
      .from(clients)
      .where(and(isNamed, isNull(clients.revokedAt)))
      .for('no key update');
    if (!client) throw new Refusal('not-found', 'unknown-client');
    if (namesake) throw new Refusal('conflict', 'ambiguous-client');

    const certificateSha256 = input.certificateSha256 ?? client.certificateSha256;
    const { key, keyStart, keyHash } = newKey(certificateSha256);
    const oldKeyValidUntil = new Date(now.getTime() + overlapHours * HOUR_MS);
    await saveRecord(context, clients, {
      values: { keyStart, issuedAt: now, oldKeyValidUntil, certificateSha256 },
      replaces: client,
    });
    await tx
      .update(clientKeys)
      .set({ expiresAt: sql`least(${clientKeys.expiresAt}, ${oldKeyValidUntil.toISOString()})` })
      .where(eq(clientKeys.clientId, client.id));
    await tx.insert(clientKeys).values({ clientId: client.id, keyHash, certificateSha256 });
    return { id: client.id, name: client.name, key, oldKeyValidUntil };
  },
});

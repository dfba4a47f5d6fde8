import { X509Certificate } from 'node:crypto';
import { eq } from 'drizzle-orm';
import { database } from '@/db/connection';
import { clientKeys, clients } from '@/db/schema/accounts';
import { scopeOf } from '@/domain/api';
import { type Actor, visitor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { isDueForTouch } from '../accounts/sessions';
import { hashToken } from '../accounts/tokens';
import { now } from '../clock';
import { config } from '../config';
import { EntryDraft } from '../journal/entry-draft';
import { spend } from '../rate-limit';
import { readSettings } from '../settings/read-settings';

interface Presented {
  /** Of the request. */
  path?: string;
  /** Percent-encoded PEM, from the proxy that ended the TLS connection. */
  certificate?: string | null;
}

type Client = typeof clients.$inferSelect;
type Key = typeof clientKeys.$inferSelect;

function fingerprintOf(certificate: Presented['certificate']): string | undefined {
  try {
    return new X509Certificate(decodeURIComponent(certificate ?? '')).fingerprint256
      .replaceAll(':', '')
      .toLowerCase();
  } catch {
    return undefined;
  }
}

async function admit(client: Client, key: Key, { path = '', certificate }: Presented): Promise<void> {
  if (client.revokedAt) throw new Refusal('unauthenticated');
  if (key.expiresAt && key.expiresAt <= now()) throw new Refusal('unauthenticated', 'key-replaced');
  if (!key.certificateSha256 && config().CLIENT_CERTIFICATES === 'required') {
    throw new Refusal('unauthenticated', 'key-not-bound');
  }
  if (key.certificateSha256 && key.certificateSha256 !== fingerprintOf(certificate)) {
    throw new Refusal('unauthenticated', 'client-certificate-required');
  }
  const { apiRequestsPerMinute } = await readSettings(database());
  await spend({ key: `client:${client.id}`, limit: apiRequestsPerMinute, seconds: 60 });

  const needed = scopeOf(path);
  if (client.scopes && needed !== 'any' && !client.scopes.some((scope) => scope === needed)) {
    throw new Refusal('forbidden', 'out-of-scope', { scopes: client.scopes.join(', ') });
  }
}

async function refuse(error: unknown, actor: Actor, address: string | null): Promise<never> {
  if (error instanceof Refusal) {
    const entry = new EntryDraft({ actor, door: 'api', address }, 'present-key', {});
    entry.refused(error.code);
    await entry.write(database());
  }
  throw error;
}

/** Whose API key this is, if it may make this request. The journal names the client of a refused key. */
export async function actorOfKey(
  given: string,
  address: string | null,
  presented: Presented = {},
): Promise<Actor> {
  const isGiven = eq(clientKeys.keyHash, hashToken(given));
  const [row] = await database()
    .select({ client: clients, key: clientKeys })
    .from(clientKeys)
    .innerJoin(clients, eq(clients.id, clientKeys.clientId))
    .where(isGiven);
  if (!row) return refuse(new Refusal('unauthenticated'), visitor, address);
  const { id, name, role, insurerId, intermediary } = row.client;
  const actor: Actor = { kind: 'client', id, name, role, insurerId, isIntermediary: intermediary };
  await admit(row.client, row.key, presented).catch((error: unknown) => refuse(error, actor, address));

  const at = now();
  if (isDueForTouch(row.key.lastUsedAt, at))
    await database().update(clientKeys).set({ lastUsedAt: at }).where(isGiven);
  return actor;
}

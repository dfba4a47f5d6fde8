import { X509Certificate } from 'node:crypto';
import { eq, sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { clientKeys, type clients } from '@/db/schema/clients';
import { statement } from '@/db/statement';
import { scopeOf } from '@/domain/api';
import { type Actor, visitor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { defaultSettings } from '@/domain/settings';
import { isDueForTouch } from '../accounts/sessions';
import { hashToken } from '../accounts/tokens';
import { now } from '../clock';
import { config } from '../config';
import { EntryDraft } from '../journal/entry-draft';
import { spend } from '../rate-limits/rate-limit';

interface Presented {
  /** Of the request. */
  path?: string;
  /** Percent-encoded PEM, from the proxy that ended the TLS connection. */
  certificate?: string | null;
}

interface Holder extends Pick<
  typeof clients.$inferSelect,
  'id' | 'name' | 'role' | 'insurerId' | 'intermediary' | 'scopes'
> {
  isRevoked: boolean;
  isReplaced: boolean | null;
  certificateSha256: string | null;
  lastUsedAt: string | null;
  /** The setting, if the admin has changed it. */
  perMinute: number | null;
}

const findHolder = statement<{ keyHash: string; at: string }, Holder>(
  ({ keyHash, at }) => sql`
    select c.id, c.name, c.role, c.insurer_id as "insurerId", c.intermediary, to_json(c.scopes) as scopes,
           c.revoked_at is not null as "isRevoked", k.expires_at <= ${at} as "isReplaced",
           k.certificate_sha256 as "certificateSha256", to_json(k.last_used_at) as "lastUsedAt",
           (select value from settings where name = 'apiRequestsPerMinute') as "perMinute"
    from client_keys k join clients c on c.id = k.client_id where k.key_hash = ${keyHash}`,
);

function fingerprintOf(certificate: Presented['certificate']): string | undefined {
  try {
    return new X509Certificate(decodeURIComponent(certificate ?? '')).fingerprint256
      .replaceAll(':', '')
      .toLowerCase();
  } catch {
    return undefined;
  }
}

async function admit(client: Holder, { path = '', certificate }: Presented): Promise<void> {
  if (client.isRevoked) throw new Refusal('unauthenticated');
  if (client.isReplaced) throw new Refusal('unauthenticated', 'key-replaced');
  if (!client.certificateSha256 && config().CLIENT_CERTIFICATES === 'required') {
    throw new Refusal('unauthenticated', 'key-not-bound');
  }
  if (client.certificateSha256 && client.certificateSha256 !== fingerprintOf(certificate)) {
    throw new Refusal('unauthenticated', 'client-certificate-required');
  }
  const limit = client.perMinute ?? defaultSettings.apiRequestsPerMinute;
  await spend({ key: `client:${client.id}`, limit, seconds: 60 });

  const needed = scopeOf(path);
  if (client.scopes && needed !== 'any' && !client.scopes.some((scope) => scope === needed)) {
    throw new Refusal('forbidden', 'out-of-scope', { scopes: client.scopes.join(', ') });
  }
}

async function refuse(error: unknown, actor: Actor, address: string | null): Promise<never> {
  if (error instanceof Refusal) {
    const entry = new EntryDraft({ actor, door: 'api', address }, 'present-key', {});
    entry.refused(error.code);
    await entry.write();
  }
  throw error;
}

/** Whose API key this is, if it may make this request. The journal names the client of a refused key. */
export async function actorOfKey(
  given: string,
  address: string | null,
  presented: Presented = {},
): Promise<Actor> {
  const [keyHash, at] = [hashToken(given), now()];
  const [holder] = await findHolder(database(), { keyHash, at: at.toISOString() });
  if (!holder) return refuse(new Refusal('unauthenticated'), visitor, address);
  const { id, name, role, insurerId, intermediary, lastUsedAt } = holder;
  const actor: Actor = { kind: 'client', id, name, role, insurerId, isIntermediary: intermediary };
  await admit(holder, presented).catch((error: unknown) => refuse(error, actor, address));

  if (isDueForTouch(lastUsedAt === null ? null : new Date(lastUsedAt), at))
    await database().update(clientKeys).set({ lastUsedAt: at }).where(eq(clientKeys.keyHash, keyHash));
  return actor;
}

import { and, eq } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { importMappings } from '@/db/schema/imports';
import type { Actor } from '@/domain/permissions';

/** A mapping is remembered for the body that sends the files, whichever of its people uploads them. */
export function senderKey({ role, insurerId }: Actor): string {
  return insurerId ?? role;
}

export async function rememberedMapping(
  tx: Database,
  actor: Actor,
  kind: string,
): Promise<Record<string, string>> {
  const own = and(eq(importMappings.sender, senderKey(actor)), eq(importMappings.kind, kind));
  const [remembered] = await tx.select().from(importMappings).where(own);
  return remembered?.mapping ?? {};
}

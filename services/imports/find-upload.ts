import { and, eq, inArray, or, type SQL, sql } from 'drizzle-orm';
import { imports } from '@/db/schema/imports';
import type { ImportState } from '@/domain/imports';
import { type Actor, may } from '@/domain/permissions';
import { found, Refusal } from '@/domain/refusal';
import type { Context } from '../use-case';
import { importKinds } from './kinds';
import type { Upload } from './start-run';

export function sentByBodyOf({ role, insurerId }: Actor): SQL {
  return sql`${imports.sender} @> ${JSON.stringify({ role, insurerId })}::jsonb`;
}

/** Registrars see every upload. Others see their own body's, and those applied that they may read and that hold no personal data. */
export function uploadsInScope(actor: Actor): SQL | undefined {
  if (may(actor, 'approve')) return undefined;
  const open = importKinds
    .filter(({ personal, read }) => !personal && may(actor, read))
    .map(({ name }) => name);
  const isPublished = and(eq(imports.state, 'applied'), inArray(imports.kind, open));
  return or(sentByBodyOf(actor), may(actor, 'read-registers') ? isPublished : undefined);
}

export async function findUpload({ tx, actor }: Context, id: string): Promise<Upload> {
  const [upload] = await tx
    .select()
    .from(imports)
    .where(and(eq(imports.id, id), uploadsInScope(actor)));
  return found(upload);
}

/** Locks an upload for its next step. A running job holds the lock, so the state is checked before waiting too. */
export async function takeUpload(context: Context, id: string, ...states: ImportState[]): Promise<Upload> {
  const inState = (upload: Upload | undefined): Upload => {
    if (!upload || !states.includes(upload.state)) throw new Refusal('conflict', 'upload-moved-on');
    return upload;
  };
  inState(await findUpload(context, id));
  const [locked] = await context.tx.select().from(imports).where(eq(imports.id, id)).for('no key update');
  context.journal.wrote(imports, { id });
  return inState(locked);
}

/** Only the sender works on an upload: whoever shaped a plan must not be able to approve it too. */
export async function takeOwnUpload(context: Context, id: string, ...states: ImportState[]): Promise<Upload> {
  const upload = await takeUpload(context, id, ...states);
  if (upload.sender.id !== context.actor.id) throw new Refusal('forbidden', 'not-the-sender');
  return upload;
}

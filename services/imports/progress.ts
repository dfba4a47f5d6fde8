import { eq } from 'drizzle-orm';
import { type Database, database } from '@/db/connection';
import { importProgress } from '@/db/schema/imports';
import { logFault } from '../log';

/** Progress is written apart from the job's transaction, or nobody could see it. */
export async function reportProgress({ id }: { id: string }, share: number): Promise<void> {
  await database()
    .insert(importProgress)
    .values({ importId: id, share })
    .onConflictDoUpdate({ target: importProgress.importId, set: { share } })
    .catch(logFault);
}

export async function progressOf(db: Database, id: string): Promise<number> {
  const [progress] = await db.select().from(importProgress).where(eq(importProgress.importId, id));
  return progress?.share ?? 0;
}

export async function forgetProgress(db: Database, id: string): Promise<void> {
  await db.delete(importProgress).where(eq(importProgress.importId, id));
}

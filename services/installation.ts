import { database } from '@/db/connection';
import { installation } from '@/db/schema/installation';
import { Refusal } from '@/domain/refusal';

type Mode = (typeof installation.$inferSelect)['mode'];

export async function installationMode(db = database()): Promise<Mode | undefined> {
  const [row] = await db.select().from(installation);
  return row?.mode;
}

/** A database is marked on first use, so that invented and real data never meet. */
export async function claimInstallation(mode: Mode): Promise<void> {
  await database().insert(installation).values({ mode }).onConflictDoNothing();
  if ((await installationMode()) !== mode) {
    throw new Refusal('conflict', mode === 'demo' ? 'holds-real-data' : 'holds-demo-data');
  }
}

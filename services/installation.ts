import { sql } from 'drizzle-orm';
import { database } from '@/db/connection';
import { installation } from '@/db/schema/installation';
import { Refusal } from '@/domain/refusal';

type Mode = (typeof installation.$inferSelect)['mode'];

export async function installationMode(db = database()): Promise<Mode | undefined> {
  const [row] = await db.select().from(installation);
  return row?.mode;
}

export async function holdsInventedData(db = database()): Promise<boolean> {
  return ((await installationMode(db)) ?? 'live') !== 'live';
}

/** A database is marked on first use, so that invented and real data never meet. `serve` runs a generated one too. */
export async function claimInstallation(mode: 'demo' | 'live'): Promise<void> {
  await database().insert(installation).values({ mode }).onConflictDoNothing();
  const held = await installationMode();
  if (held === mode || (held === 'generated' && mode === 'live')) return;
  const codes = { live: 'holds-real-data', demo: 'holds-demo-data', generated: 'already-generated' } as const;
  throw new Refusal('conflict', codes[held ?? 'live']);
}

/** A live database takes invented data only if nobody has ever written to it. */
export async function claimForGenerating(): Promise<void> {
  await database().execute(sql`
    insert into installation (mode) values ('generated') on conflict (single) do update set mode = 'generated'
    where installation.mode = 'live' and not exists (select from changes where event <> 'migrate')`);
  if (!(await holdsInventedData())) throw new Refusal('conflict', 'holds-real-data');
}

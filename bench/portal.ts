import { freePort } from '@/db/embedded/free-port';
import { type Running, type Settings, startCommand } from '@/e2e/harness/processes';
import type { Site } from './measure';

/** Out of a load's reach, but counted as ever. */
const RAISED_LIMITS: Settings = { LIMIT_LOOKUPS_PER_MINUTE: '100000000', LIMIT_MISSES_PER_HOUR: '100000000' };

export interface Portal extends Running {
  url: string;
}

/** Starts the production build on loopback, and resolves once it serves. Give `PORT` to start one again in its place. */
export async function startPortal(
  { folder, url }: Site,
  settings: Settings = {},
  args: string[] = ['serve'],
): Promise<Portal> {
  const PORT = settings.PORT ?? String(await freePort());
  const running = startCommand([...args, '--json'], {
    ...{ DATA_DIR: folder, DATABASE_URL: url, PORT },
    ...RAISED_LIMITS,
    ...settings,
  });
  await running.printed(/^{"url":.*\n/);
  return { ...running, url: `http://127.0.0.1:${PORT}` };
}

import { createServer } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { PACKAGE_ROOT } from '@/bin/sources';
import { type Config, publicUrl, readConfig } from '@/domain/config';
import { secret } from '@/services/keys';
import { type Mode, openDatabase } from '../database';
import { onShutdown } from '../shutdown';
import { ensureBuild } from './build';
import type { Handler } from './handler';
import { listen } from './http-server';
import { withMetrics } from './metrics';
import { withShortcuts } from './shortcuts';
import { withCompressedScripts } from './static-files';
import { superviseWorker } from './supervise-worker';

async function loadNext(settings: Config): Promise<Handler> {
  process.env.NEXTAUTH_URL = publicUrl(settings);
  process.env.NEXTAUTH_SECRET = secret('session').toString('base64');
  process.env.NEXT_SERVER_ACTIONS_ENCRYPTION_KEY = secret('actions').toString('base64');
  process.chdir(PACKAGE_ROOT);
  const { default: next } = await import('next');
  // Next.js takes over every request that offers an `Upgrade`, as Java's client does, and answers none.
  // It does so on the server that it is given, and this one never listens.
  const httpServer = createServer();
  const app = next({
    dev: false,
    dir: PACKAGE_ROOT,
    hostname: settings.HOST,
    port: settings.PORT,
    httpServer,
  });
  await app.prepare();
  // Next.js goes on to load every route without a break. A connection opened before that would time out unread.
  await nextTurn();
  return withMetrics(withShortcuts(withCompressedScripts(app.getRequestHandler())));
}

/** Starts everything, with what can be refused quickly first. `prepare` runs before the first request is let in. */
export async function startPortal<T>(
  mode: Mode,
  prepare: () => Promise<T>,
  { withWorker = true } = {},
): Promise<{ url: string; prepared: T }> {
  const settings = readConfig(process.env);
  const server = await listen(settings);
  await openDatabase(mode);
  await ensureBuild();
  const prepared = await prepare();
  const handler = await loadNext(settings);
  const worker = withWorker ? superviseWorker() : undefined;
  onShutdown(() => Promise.all([server.close(), worker?.stop()]));
  await server.serve(handler);
  return { url: publicUrl(settings), prepared };
}

import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Client, clientOf } from '@/bench/load';
import type { Site } from '@/bench/measure';
import { startPortal } from '@/bench/portal';
import { openEmbeddedDatabase } from '@/db/embedded';
import { outputOf, startCommand } from '@/e2e/harness/processes';
import { Deployment } from '../deployment/deployment';

export interface Installation {
  site: Site;
  /** For browsers. */
  url: string;
  /** An insurer's, and what `client add` needs to let it in. */
  client: Client;
  keyOptions: string[];
  command(args: string[]): Promise<string>;
  /** Gives the backup's folder. */
  backUp(): Promise<string>;
  /** Restores a backup on other machines, and does work there. */
  restoredElsewhere(backup: string, work: Work): Promise<void>;
}

type Work = (installation: Installation) => Promise<void>;

const lastLine = (text: string): string => text.split('\n').at(-1) ?? '';

/** The documented deployment, with one instance. */
export function onServers(work: Work, from?: { backup: string; former: Deployment }): Promise<void> {
  return Deployment.with(async (deployment) => {
    await (from
      ? outputOf(deployment.command(['restore', from.backup], 'owner'))
      : deployment.runUnit('migrate'));
    await deployment.serve([21]);
    const { insurer } = deployment.certificates;
    await work({
      site: deployment.site,
      url: deployment.url,
      client: deployment.client('insurers', insurer),
      keyOptions: ['--certificate', insurer.fingerprint],
      command: (args) => outputOf(deployment.command(args)),
      backUp: () => deployment.runUnit('backup').then(lastLine),
      restoredElsewhere: (backup, next) => onServers(next, { backup, former: deployment }),
    });
  }, from?.former);
}

/** `serve` as it runs with no settings. */
export async function onEmbedded(work: Work, backup?: string): Promise<void> {
  const root = await mkdtemp(join(tmpdir(), 'guarantee-fund-drill-'));
  const folder = join(root, 'data');
  const command = (args: string[]): Promise<string> => outputOf(startCommand(args, { DATA_DIR: folder }));
  const closers: (() => unknown)[] = [() => rm(root, { recursive: true })];
  try {
    if (backup) await command(['restore', backup]);
    const portal = await startPortal({ folder, url: '' });
    const client = clientOf(portal.url);
    closers.push(portal.stop, client.close);
    const { url, release } = await openEmbeddedDatabase(folder);
    closers.push(release);
    await work({
      ...{ site: { folder, url }, url: portal.url, client, keyOptions: [], command },
      backUp: () => command(['backup', join(root, 'backups')]).then(lastLine),
      restoredElsewhere: (taken, next) => onEmbedded(next, taken),
    });
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

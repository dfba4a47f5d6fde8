import { resolve } from 'node:path';
import { recordRestore } from '@/services/backup/record-backup';
import { operator } from '@/services/use-case';
import { restoreBackup } from '../backup/restore-backup';
import { defineCommand } from '../command';
import { checkPlaces, openDatabase } from '../database';
import { shutdownSignal } from '../shutdown';

export const command = defineCommand({
  args: ['backup'],
  async run({ args: { backup } }) {
    const path = resolve(backup);
    const target = await checkPlaces();
    await restoreBackup(path, target, shutdownSignal());
    await openDatabase();
    await recordRestore(operator('command'), { path });
    return {
      text: `Restored into ${target.dataDir}. Run "guarantee-fund journal verify" before you start the portal.`,
      json: { restored: path },
    };
  },
});

import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { databaseUrl } from '@/db/connection';
import { layoutOf } from '@/db/embedded/layout';
import { readConfig } from '@/domain/config';
import { Refusal } from '@/domain/refusal';
import { recordBackup } from '@/services/backup/record-backup';
import { operator } from '@/services/use-case';
import { takeBackup } from '../backup/take-backup';
import { defineCommand } from '../command';
import { openDatabase } from '../database';
import { shutdownSignal } from '../shutdown';

export const command = defineCommand({
  args: ['folder'],
  async run({ args: { folder } }) {
    const { DATA_DIR: dataDir, DATABASE_URL } = readConfig(process.env);
    // A mistyped DATA_DIR would otherwise give a flawless backup of nothing, or one without the keys.
    const needed = DATABASE_URL ? join(dataDir, 'keys') : layoutOf(dataDir).cluster;
    if (!existsSync(needed)) throw new Refusal('not-found', 'nothing-to-back-up', { path: needed });

    await openDatabase();
    await recordBackup(operator('command'), { path: resolve(folder) });
    const source = { dataDir, url: databaseUrl(), isEmbedded: !DATABASE_URL };
    const backup = await takeBackup(source, resolve(folder), shutdownSignal());
    return {
      text: `The backup holds personal data and the keys. Keep it safe:\n${backup.path}`,
      json: backup,
    };
  },
});

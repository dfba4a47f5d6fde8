import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  async run() {
    await openDatabase();
    return { text: 'The database is up to date.', json: { upToDate: true } };
  },
});

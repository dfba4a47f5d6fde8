import { defineCommand } from '../command';
import { openDatabase } from '../database';

export const command = defineCommand({
  async run() {
    const { applicationRole } = await openDatabase();
    const granted = applicationRole ? ` The role ${applicationRole} has what the portal needs.` : '';
    return {
      text: `The database is up to date.${granted}`,
      json: { upToDate: true, ...(applicationRole && { applicationRole }) },
    };
  },
});

import { defineCommand } from '../command';
import { ensureBuild } from '../server/build';

export const command = defineCommand({
  async run() {
    await ensureBuild();
    return { text: 'The build is up to date.', json: { upToDate: true } };
  },
});

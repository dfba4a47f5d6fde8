import { once } from 'node:events';
import { identityOf } from '@/db/embedded/processes';
import { workerOf } from './processes';
import type { Drill } from './stage';
import { until } from './until';

const KILLS = 3;

export const killServer: Drill = {
  async run(stage) {
    for (let kill = 0; kill < KILLS; kill++) {
      const worker = await workerOf(stage);
      stage.portal.child.kill('SIGKILL');
      await once(stage.portal.child, 'exit');
      await stage.restart();
      await until('the orphaned worker ended', () => !identityOf(worker));
      await stage.ledger.progress();
    }
    return `${KILLS} kills. The drill started the server again each time, as systemd would; no worker was left behind.`;
  },
};

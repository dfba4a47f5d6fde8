import { readConfig } from '@/domain/config';
import { config } from '@/services/config';
import { loadDemo } from '@/services/demo/load-demo';
import { log } from '@/services/log';
import { fetchOffences } from '@/services/offences/fetch-offences';
import { exchangeRoot } from '@/services/uninsured/exchange-files';
import { defineCommand } from '../command';
import { forkSimulator } from '../mvr-simulator/fork';
import { columns, tell } from '../output';
import { startPortal } from '../server/portal';

function shellWord(text: string): string {
  return /^[\w./-]+$/.test(text) ? text : `'${text.replaceAll("'", `'\\''`)}'`;
}

export const command = defineCommand({
  keepsRunning: true,
  async run() {
    // Routine lines would push the accounts off the screen. The worker and the screens take the level from here.
    log.level = process.env.LOG_LEVEL ||= 'warn';
    const sameDatabase = process.env.DATABASE_URL ? ', with the same DATABASE_URL' : '';
    // Neither of the simulator's roads may be the real MVR's.
    delete process.env.EXCHANGE_DIR;
    const { url, prepared } = await startPortal('demo', async () => {
      tell('Loading the invented data…');
      // Only now is the data folder known to be a demo's, which may be given invented files.
      const mvrUrl = await forkSimulator(exchangeRoot(readConfig(process.env)));
      process.env.MVR_URL = mvrUrl;
      const accounts = await loadDemo();
      await fetchOffences();
      return { mvrUrl, accounts };
    });
    const { mvrUrl, accounts } = prepared;
    const dataDir = config().DATA_DIR;
    const text = [
      `The demo is running at ${url}\nIts people, companies and records are invented.`,
      columns([
        ['Role', 'E-mail', 'Password'],
        ...accounts.map((one) => [one.role, one.email, one.password]),
      ]),
      `MVR is played by a simulator at ${mvrUrl}, which lists its vehicles and how to make it fail.`,
      `To run other commands on this data${sameDatabase}:\n  DATA_DIR=${shellWord(dataDir)} npx guarantee-fund --help`,
      'Press Ctrl-C to stop.',
    ].join('\n\n');
    return { text, json: { url, mvrUrl, dataDir, accounts } };
  },
});

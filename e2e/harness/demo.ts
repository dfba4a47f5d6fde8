import { type Result, startCommand } from './processes';

interface Demo {
  url: string;
  mvrUrl: string;
  dataDir: string;
  accounts: { role: string; email: string; password: string }[];
}

/** The running demo, as `guarantee-fund demo --json` described it. */
export function demo(): Demo {
  const { url, mvr_url: mvrUrl, data_dir: dataDir, accounts } = JSON.parse(process.env.E2E_DEMO!);
  return { url, mvrUrl, dataDir, accounts };
}

/** Runs `guarantee-fund` on the demo's data, beside its server. */
export function runCommand(...args: string[]): Promise<Result> {
  return startCommand(args, { DATA_DIR: demo().dataDir, PUBLIC_URL: demo().url }).finished;
}

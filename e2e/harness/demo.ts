import { type Result, startCommand } from './processes';

interface Demo {
  url: string;
  mvrUrl: string;
  dataDir: string;
  accounts: { role: string; email: string; password: string }[];
}

/** The running demo, as `guarantee-fund demo --json` described it. */
export function demo(): Demo {
  return JSON.parse(process.env.E2E_DEMO!) as Demo;
}

/** Runs `guarantee-fund` on the demo's data, beside its server. */
export function runCommand(...args: string[]): Promise<Result> {
  return startCommand(args, { DATA_DIR: demo().dataDir, PUBLIC_URL: demo().url }).finished;
}

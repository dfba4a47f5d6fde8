import type { Sql } from 'postgres';
import type { Client } from '@/bench/load';
import type { Site } from '@/bench/measure';
import type { Portal } from '@/bench/portal';
import type { Insurer } from '@/bench/traffic';
import type { Settings } from '@/e2e/harness/processes';
import type { Ledger } from './ledger';

/** An installation that is serving a load. */
export interface Stage {
  site: Site;
  /** The running `serve`, which has its own worker and embedded database. */
  portal: Portal;
  /** Starts `serve` again after its end, as systemd's `Restart=always` does. */
  restart(): Promise<void>;
  /** MVR's simulator. */
  mvrUrl: string;
  client: Client;
  insurer: Insurer;
  ledger: Ledger;
  /** The drill's own connections. */
  sql: Sql;
}

export interface Drill {
  settings?: Settings;
  /** Causes the fault, throws if the portal behaves wrongly, and says what it saw. */
  run(stage: Stage): Promise<string>;
}

import type { Client } from '@/bench/load';
import type { Insurer } from '@/bench/traffic';
import type { Checks } from '../checks';
import type { Deployment } from './deployment';
import type { Proxy } from './proxy';

/** A network address that only the journal may hold. */
export const VISITOR = '127.0.0.99';

/** The whole deployment, serving. */
export interface Stage {
  deployment: Deployment;
  proxy: Proxy;
  insurer: Insurer;
  /** The insurer's own, with its certificate. */
  client: Client;
  checks: Checks;
}

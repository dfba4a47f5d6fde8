import { join, resolve, sep } from 'node:path';
import { PACKAGE_ROOT } from '@/bin/sources';

export const EXECUTABLE = join(PACKAGE_ROOT, 'bin', 'guarantee-fund.js');

/** The default lies in the checkout, but never inside node_modules, which the next installation replaces. */
export function dataDirFor(commandName: string): string {
  if (process.env.DATA_DIR) return resolve(process.env.DATA_DIR);
  const base = PACKAGE_ROOT.split(sep).includes('node_modules') ? process.cwd() : PACKAGE_ROOT;
  return join(base, commandName === 'demo' ? 'data-demo' : 'data');
}

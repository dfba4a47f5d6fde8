import { basename } from 'node:path';
import { parseEnv } from 'node:util';
import { type Running, type Settings, start } from '@/e2e/harness/processes';
import type { Changes, SiteFiles } from './site-files';

/** The whole load comes from one address. It is still counted. */
const RAISED_LIMIT = { LIMIT_LOOKUPS_PER_MINUTE: '100000000' };

export function environmentOf(files: SiteFiles, names: string[], changes?: Changes): Settings {
  return parseEnv(names.map((name) => files.read(name, changes)).join('\n')) as Settings;
}

/** Runs a shipped unit's own command in its own environment. The account and the sandbox need systemd, and are left out. */
export function startUnit(files: SiteFiles, name: string, changes?: Changes): Running {
  const unit = files.read(`systemd/guarantee-fund-${name}.service`);
  const valuesOf = (key: string): string[] => unit.match(new RegExp(`(?<=^${key}=).*`, 'gm')) ?? [];
  const [program = '', ...args] = valuesOf('ExecStart').flatMap((line) => line.split(' '));
  const environmentFiles = valuesOf('EnvironmentFile').map((path) => basename(path));
  return start(program, args, { ...environmentOf(files, environmentFiles, changes), ...RAISED_LIMIT });
}

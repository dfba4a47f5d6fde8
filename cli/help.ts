import type { Command } from './command';
import { commands } from './commands';
import { columns } from './output';

export function generalHelp(): string {
  return [
    'Usage: guarantee-fund COMMAND [OPTIONS]',
    columns(Object.entries(commands).map(([name, { summary }]) => [name, summary])),
    'guarantee-fund COMMAND --help shows its options. Settings are listed in docs/operation.md.',
  ].join('\n\n');
}

export function commandHelp(name: string, summary: string, { args, options }: Command): string {
  const rows = Object.entries(options).map(([option, { help, value = [], required, multiple }]) => [
    `--${option} ${[value].flat().join('|')}`,
    `${help}${required ? ' (required)' : ''}${multiple ? ' (may be repeated)' : ''}`,
  ]);
  const usage = ['Usage: guarantee-fund', name, ...args.map((arg) => arg.toUpperCase()), '[OPTIONS]'];
  return [usage.join(' '), `${summary}.`, columns(rows)].join('\n\n');
}

import { Console } from 'node:console';
import { readConfig } from '@/domain/config';
import { commonOptions, type Outcome, UsageError } from './command';
import { commands } from './commands';
import { describeFailure } from './failure';
import { commandHelp, generalHelp } from './help';
import { commandJson } from './json';
import { tell, writeOut } from './output';
import { dataDirFor } from './paths';
import { shutDown, stopRequested } from './shutdown';

const INTERRUPTED = 130;

const argv = process.argv.slice(2);
const { json, locale, help } = commonOptions(argv);
const stopped = stopRequested();

async function print(outcome: Outcome): Promise<number> {
  await writeOut(`${json ? commandJson(outcome.json) : outcome.text}\n`);
  return outcome.refused ? 1 : 0;
}

function printHelp(text: string): Promise<number> {
  return print({ text, json: { help: text } });
}

async function dispatch(): Promise<number> {
  const match = Object.entries(commands).find(([name]) =>
    name.split(' ').every((word, at) => argv[at] === word),
  );
  if (!match && help) return printHelp(generalHelp());
  if (!match)
    throw new UsageError(`${argv[0] ? 'There is no such command' : 'Name a command'}.\n\n${generalHelp()}`);

  const [name, { summary, load }] = match;
  process.env.DATA_DIR = dataDirFor(name);
  readConfig(process.env);
  const { command } = await load();
  if (help) return printHelp(commandHelp(name, summary, command));

  async function run(): Promise<number> {
    const outcome = await command.run(argv.slice(name.split(' ').length));
    const exitCode = outcome ? await print(outcome) : 0;
    if (command.keepsRunning) await stopped;
    return exitCode;
  }
  return Promise.race([run(), stopped.then((cause) => stopExitCode(cause, command.keepsRunning))]);
}

function stopExitCode(cause: Error | undefined, keepsRunning: boolean): number {
  if (cause) throw cause;
  return keepsRunning ? 0 : INTERRUPTED;
}

async function report(error: unknown): Promise<number> {
  // The reader has seen enough, as in `guarantee-fund export … | head`.
  if ((error as NodeJS.ErrnoException).code === 'EPIPE' && !process.stdout.writable) return 0;
  const { exitCode, ...failure } = await describeFailure(error, locale);
  tell([failure.message, ...failure.fields.map(({ field, message }) => `  ${field}: ${message}`)].join('\n'));
  if (json) await writeOut(`${commandJson({ error: failure })}\n`).catch(() => undefined);
  return exitCode;
}

// Standard output is for the result alone, whatever a library logs.
globalThis.console = new Console(process.stderr);
// A closed pipe or terminal must not end the process before it has cleaned up.
for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);

const exitCode = await dispatch().catch(report);
await shutDown(async (error) => tell((await describeFailure(error, locale)).message));
process.stderr.write('', () => process.exit(exitCode));

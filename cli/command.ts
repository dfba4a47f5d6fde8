import { parseArgs, type ParseArgsConfig } from 'node:util';
import { type Locale, locales } from '@/messages/catalogue';

/** Wrong use of the command line, which ends with exit code 2. */
export class UsageError extends Error {}

interface Option {
  help: string;
  /** What the help calls the option's value, or the values allowed. A switch has none. */
  value?: string | readonly string[];
  required?: true;
  multiple?: true;
}

type Options = Record<string, Option>;

type Text<O> = O extends { value: readonly (infer Choice)[] } ? Choice : string;

type Value<O> = O extends { value: unknown }
  ? O extends { multiple: true }
    ? Text<O>[]
    : Text<O> | (O extends { required: true } ? never : undefined)
  : boolean;

interface Input<A extends string, O extends Options> {
  args: Record<A, string>;
  options: { [Name in keyof O]: Value<O[Name]> };
  locale: Locale;
  json: boolean;
}

/** What a command has to say. One that streams its result with `writeOut` returns none. */
export interface Outcome {
  text: string;
  /** Printed instead of the text under `--json`. */
  json: unknown;
  /** Makes the exit code 1. */
  refused?: boolean;
}

interface Definition<A extends string, O extends Options> {
  args?: readonly A[];
  options?: O;
  /** The process lives on after `run`, until it is told to stop. */
  keepsRunning?: true;
  run(input: Input<A, O>): Promise<Outcome | undefined>;
}

export interface Command {
  args: readonly string[];
  options: Options;
  keepsRunning: boolean;
  run(argv: string[]): Promise<Outcome | undefined>;
}

const COMMON_OPTIONS = {
  json: { help: 'Print the result as one JSON value' },
  lang: { help: 'The language of problem texts (default: en)', value: locales },
  help: { help: 'Show this help' },
} as const satisfies Options;

function parserOptions(options: Options): ParseArgsConfig['options'] {
  return Object.fromEntries(
    Object.entries(options).map(([name, { value, multiple = false }]) => [
      name,
      value
        ? { type: 'string', multiple, default: multiple ? [] : undefined }
        : { type: 'boolean', default: false },
    ]),
  );
}

/** The options that every command has. Read leniently, since they also govern how wrong usage is reported. */
export function commonOptions(argv: string[]): { json: boolean; locale: Locale; help: boolean } {
  const { values } = parseArgs({ args: argv, options: parserOptions(COMMON_OPTIONS), strict: false });
  const { json, lang, help, h } = values as Record<string, unknown>;
  return { json: json === true, locale: lang === 'bg' ? 'bg' : 'en', help: help === true || h === true };
}

function parse(argv: string[], options: Options): { values: Record<string, unknown>; positionals: string[] } {
  try {
    return parseArgs({ args: argv, options: parserOptions(options), allowPositionals: true });
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
}

function checkOption(name: string, { value: choices, required }: Option, given: unknown): void {
  const values = [given ?? []].flat();
  if (required && values.length === 0) throw new UsageError(`--${name} is required.`);
  if (typeof choices !== 'object') return;
  const wrong = values.map(String).find((value) => !choices.includes(value));
  if (wrong !== undefined) throw new UsageError(`--${name} takes ${choices.join(', ')}, not "${wrong}".`);
}

function nameArguments(names: readonly string[], given: string[]): Record<string, string> {
  const missing = names[given.length];
  if (missing) throw new UsageError(`${missing.toUpperCase()} is missing.`);
  if (given.length > names.length) throw new UsageError(`Unexpected argument "${given[names.length]}".`);
  return Object.fromEntries(names.map((name, index) => [name, given[index] ?? '']));
}

export function defineCommand<
  const A extends string = never,
  const O extends Options = Record<never, Option>,
>(definition: Definition<A, O>): Command {
  const args = definition.args ?? [];
  const options: Options = { ...definition.options, ...COMMON_OPTIONS };
  return {
    args,
    options,
    keepsRunning: definition.keepsRunning ?? false,
    async run(argv) {
      const { values, positionals } = parse(argv, options);
      for (const [name, option] of Object.entries(options)) checkOption(name, option, values[name]);
      const { json, locale } = commonOptions(argv);
      return definition.run({
        args: nameArguments(args, positionals),
        options: values,
        json,
        locale,
      } as Input<A, O>);
    },
  };
}

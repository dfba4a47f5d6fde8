import { AsyncLocalStorage } from 'node:async_hooks';
import pino from 'pino';
import { codeOf, databaseErrorOf, outageOf } from '@/db/errors';
import { perProcess } from '@/domain/per-process';

/** The request or the job that is being worked on. Its ids go on every line that is logged meanwhile. */
export interface LogScope {
  ids: { requestId: string } | { job: string; jobId: string };
  /** Sees first what a library prints, and says whether that has been dealt with. */
  intercept?(printed: unknown[]): boolean;
}

export const logScope = perProcess('log-scope', () => new AsyncLocalStorage<LogScope>());

export const log = pino(
  {
    level: process.env.LOG_LEVEL || 'info',
    base: null,
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ ...logScope.getStore()?.ids }),
  },
  pino.destination(2),
);

const SCRUBBED = 'QueryError';

/** The message may span lines, and may itself look like a frame. */
function framesOf({ stack = '', message }: Error): string[] {
  return stack
    .replace(message, '')
    .split('\n')
    .filter((line) => /^\s+at /.test(line));
}

/**
 * A copy of an error that is safe to pass on. A failed query's text holds its parameters, and
 * PostgreSQL's own message may quote a value, so only codes, names and the stack's frames are kept.
 */
export function scrub(error: unknown): Error {
  if (!(error instanceof Error)) return new Error('A value that is not an error was thrown.');
  const failure = databaseErrorOf(error);
  if (!failure) return error;
  const facts = [
    failure.code,
    failure.routine,
    failure.table_name,
    failure.column_name,
    failure.constraint_name,
  ];
  // Class 42 is a mistake in the SQL itself, whose message names only parts of the schema.
  const detail = failure.code?.startsWith('42') ? `: ${failure.message}` : '';
  const message = `Query failed (${facts.filter(Boolean).join(' ')})${detail}`;
  const stack = [`${SCRUBBED}: ${message}`, ...framesOf(error)].join('\n');
  return Object.assign(new Error(message), { name: SCRUBBED, stack, code: failure.code, query: '' });
}

/**
 * What is safe to log of a text that may quote its input, as `JSON.parse` does: its opening plain English words.
 * It ends at the first quote, digit, colon, capital or other script. The stack's frames say the rest.
 */
export function plainWordsOf(text: string): string {
  const words =
    /^[A-Za-z]+\b(?:,? (?:[a-z]+|Server Actions?|JSON|URL)(?![\w@-]|\.\w))*\.?/.exec(text)?.[0] ?? '';
  // One word alone may be the value itself.
  const kept = words.includes(' ') ? words : '';
  return kept === text ? text : `${kept}…`;
}

export function logFault(error: unknown): void {
  const code = codeOf(error) || undefined;
  const outage = outageOf(error);
  // An outage fails every request alike, so their stacks would say nothing.
  if (outage && logScope.getStore()) return log.warn({ code }, outage);

  const fault = scrub(error);
  // Outside requests and jobs, the reader is the person who gave the command its input.
  const isSafe = fault.name === SCRUBBED || !logScope.getStore();
  const message = isSafe ? fault.message : plainWordsOf(fault.message);
  log.error({ code, stack: [`${fault.name}: ${message}`, ...framesOf(fault)].join('\n') }, 'fault');
}

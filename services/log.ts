import pino from 'pino';
import { databaseErrorOf } from '@/db/errors';

export const log = pino({ level: process.env.LOG_LEVEL || 'info', base: null }, pino.destination(2));

/**
 * A copy of an error that is safe to log. A failed query's text holds its parameters, and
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
  const scrubbed = new Error(`Query failed (${facts.filter(Boolean).join(' ')})${detail}`);
  const frames = error.stack?.replace(error.message, '').split('\n').slice(1) ?? [];
  scrubbed.stack = [`Error: ${scrubbed.message}`, ...frames].join('\n');
  return Object.assign(scrubbed, { code: failure.code });
}

export function logFault(error: unknown): void {
  log.error({ stack: scrub(error).stack }, 'fault');
}

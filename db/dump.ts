import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { Refusal } from '@/domain/refusal';
import { connect } from './connection';

/** Anyone on the machine can read a program's arguments, so the password goes by the environment. */
async function runTool(tool: string, url: string, args: string[], signal: AbortSignal): Promise<void> {
  const [, start = url, password, end = ''] = /^(\w+:\/\/[^:@/]*):([^/]*)(@.*)$/.exec(url) ?? [];
  const env = { ...process.env, ...(password && { PGPASSWORD: decodeURIComponent(password) }) };
  try {
    await promisify(execFile)(tool, [`--dbname=${start}${end}`, '--no-password', ...args], { env, signal });
  } catch (error) {
    const { code, stderr = '', message } = error as NodeJS.ErrnoException & { stderr?: string };
    if (code === 'ENOENT') throw new Refusal('conflict', 'tool-missing', { tool });
    // What follows the error may quote a row.
    const [cause = ''] = (stderr || message).split(/^(?:DETAIL|CONTEXT):/m);
    throw new Refusal('conflict', 'tool-failed', { tool, cause: cause.trim() });
  }
}

/** One snapshot of the whole database. Writers do not wait for it. */
export function dumpDatabase(url: string, file: string, signal: AbortSignal): Promise<void> {
  return runTool('pg_dump', url, ['--format=custom', '--compress=1', `--file=${file}`], signal);
}

/** All or nothing, into an empty database. Whoever restores owns the result, and migrating then grants the privileges. */
export async function restoreDump(url: string, file: string, signal: AbortSignal): Promise<void> {
  const { $client: client } = connect(url, 1);
  try {
    const tables = await client`select from pg_tables where schemaname in ('public', 'drizzle', 'pgboss')`;
    if (tables.length > 0) throw new Refusal('conflict', 'database-not-empty');
    await runTool('pg_restore', url, ['--single-transaction', '--no-owner', '--no-privileges', file], signal);
    // A dump carries no statistics for the planner.
    await client`set statement_timeout = 0; analyze`.simple();
  } finally {
    await client.end();
  }
}

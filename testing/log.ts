import pino from 'pino';
import { log } from '@/services/log';

/** Call at the top of a test file: the log's lines then go, parsed, into the list that this returns. */
export function captureLog(): Record<string, unknown>[] {
  const lines: Record<string, unknown>[] = [];
  const stream = { write: (line: string) => lines.push(JSON.parse(line)) };
  Object.assign(log, { [pino.symbols.streamSym]: stream, level: 'info' });
  return lines;
}

import { createReadStream, existsSync } from 'node:fs';
import { appendFile, open, truncate } from 'node:fs/promises';
import path from 'node:path';
import { createInterface } from 'node:readline';
import { config } from '../config';
import { type Checkpoint, lineOf } from './checkpoint';

/** More than a torn line and a whole one, at their longest. */
const TAIL_BYTES = 256 * 1024;

const LINE = /^journal-v1 (\d+) ([\da-f]{64}) (\S+) ([\d,-]+) ([\da-f]+) ([\da-f]{128})$/;

export interface FileEnd {
  /** Where the last whole line ends. Anything after it is an append that was cut short. */
  length: number;
  last: Checkpoint | null;
}

export function checkpointFile(): string {
  return path.join(/* turbopackIgnore: true */ config().DATA_DIR, 'journal-checkpoints.log');
}

export function parseLine(line: string): Checkpoint | null {
  const [, position, hash = '', at = '', entries = '', keyId = '', signature = ''] = LINE.exec(line) ?? [];
  if (!Number.isSafeInteger(Number(position)) || Number.isNaN(Date.parse(at))) return null;
  return {
    position: Number(position),
    hash: Buffer.from(hash, 'hex'),
    at: new Date(at),
    entries,
    keyId,
    signature: Buffer.from(signature, 'hex'),
  };
}

export async function createCheckpointFile(): Promise<void> {
  await appendFile(checkpointFile(), '', { mode: 0o600, flush: true });
  const folder = await open(path.dirname(checkpointFile()));
  await folder.sync().finally(() => folder.close());
}

/** Undefined when there is no file. */
export async function readFileEnd(): Promise<FileEnd | undefined> {
  if (!existsSync(checkpointFile())) return undefined;
  const file = await open(checkpointFile());
  try {
    const start = Math.max(0, (await file.stat()).size - TAIL_BYTES);
    const { buffer, bytesRead } = await file.read(Buffer.alloc(TAIL_BYTES), 0, TAIL_BYTES, start);
    const tail = buffer.toString('latin1', 0, bytesRead);
    const whole = tail.slice(0, tail.lastIndexOf('\n') + 1);
    const last = whole.split('\n').findLast(parseLine);
    return { length: start + whole.length, last: parseLine(last ?? '') };
  } finally {
    await file.close();
  }
}

/** The caller holds the sealer's lock. */
export async function appendCheckpoints({ length }: FileEnd, checkpoints: Checkpoint[]): Promise<void> {
  if (checkpoints.length === 0) return;
  await truncate(checkpointFile(), length);
  await appendFile(checkpointFile(), checkpoints.map(lineOf).join(''), { flush: true });
}

/** Gives null for a line that is not a checkpoint. */
export async function* readCheckpoints(end: FileEnd | undefined): AsyncGenerator<Checkpoint | null, void> {
  if (!end?.length) return;
  const input = createReadStream(checkpointFile(), { end: end.length - 1 });
  try {
    for await (const line of createInterface({ input })) yield parseLine(line);
  } finally {
    input.destroy();
  }
}

/** The checkpoint that covers a position. */
export async function firstFiledFrom(position: number): Promise<Checkpoint | undefined> {
  for await (const filed of readCheckpoints(await readFileEnd()))
    if (filed && filed.position >= position) return filed;
  return undefined;
}

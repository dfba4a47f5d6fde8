import { createHmac, randomBytes } from 'node:crypto';
import {
  chownSync,
  closeSync,
  existsSync,
  fsyncSync,
  linkSync,
  mkdirSync,
  openSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import path from 'node:path';
import { Refusal } from '@/domain/refusal';
import { config } from './config';

/** A key file: the key in hex, then a line of words for each key that it has replaced, newest first. */
interface Key {
  current: Buffer;
  retired: string[][];
}

const loaded = new Map<string, Buffer>();

export function keyFile(name: string): string {
  return path.join(/* turbopackIgnore: true */ config().DATA_DIR, 'keys', `${name}.key`);
}

/** 32 random bytes, made on first use and kept in the data folder, outside the database. A process reads them once. */
export function secret(name: string): Buffer {
  const file = keyFile(name);
  const value = loaded.get(file) ?? readKey(name).current;
  loaded.set(file, value);
  return value;
}

/** As the file is at this moment, for the keys that change under a running process. */
export function readKey(name: string): Key {
  const file = keyFile(name);
  if (!existsSync(file)) create(file);
  const [current = '', ...retired] = readFileSync(file, 'utf8').trim().split(/\r?\n/);
  if (!/^[\da-f]{64}$/i.test(current)) throw new Refusal('invalid', 'key-file-damaged', { path: file });
  return { current: Buffer.from(current, 'hex'), retired: retired.map((line) => line.split(' ')) };
}

/** A new key that is on disk beside the old one, and not yet in use. */
export interface Replacement {
  key: Buffer;
  /** Puts it in the old one's place, in one step. */
  install(): void;
}

/** `retire` says what is kept of the old key. */
export function draftReplacement(name: string, retire?: (old: Buffer) => (string | number)[]): Replacement {
  const file = keyFile(name);
  const { current, retired } = readKey(name);
  const key = writeDraft(file, retire ? [retire(current), ...retired].map((words) => words.join(' ')) : []);
  // Run as root, this must leave a file that the service's account can read.
  const { uid, gid } = statSync(file);
  if (process.getuid?.() === 0) chownSync(draftOf(file), uid, gid);
  return {
    key,
    install() {
      renameSync(draftOf(file), file);
      const folder = openSync(path.dirname(file), 'r');
      fsyncSync(folder);
      closeSync(folder);
      loaded.delete(file);
    },
  };
}

export function discardReplacement(name: string): void {
  rmSync(draftOf(keyFile(name)), { force: true });
}

function draftOf(file: string): string {
  return `${file}.${process.pid}`;
}

function writeDraft(file: string, retired: string[]): Buffer {
  const key = randomBytes(32);
  writeFileSync(draftOf(file), [key.toString('hex'), ...retired].join('\n'), { mode: 0o600, flush: true });
  return key;
}

function create(file: string): void {
  mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
  const draft = draftOf(file);
  writeDraft(file, []);
  try {
    // A link cannot replace a file, so of two processes that start together one wins for both.
    linkSync(draft, file);
  } catch (error) {
    if (!existsSync(file)) throw error;
  } finally {
    rmSync(draft);
  }
}

/** Stands in for a personal value where only equality matters. */
export function pseudonym(value: string): string {
  return createHmac('sha256', secret('pseudonym')).update(value).digest('base64url');
}

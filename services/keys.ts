import { createHmac, randomBytes } from 'node:crypto';
import { existsSync, linkSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { config } from './config';

const loaded = new Map<string, Buffer>();

/** 32 random bytes, made on first use and kept in the data folder, outside the database. */
export function secret(name: string): Buffer {
  const file = path.join(/* turbopackIgnore: true */ config().DATA_DIR, 'keys', `${name}.key`);
  const value = loaded.get(file) ?? readOrCreate(file);
  loaded.set(file, value);
  return value;
}

function readOrCreate(file: string): Buffer {
  if (!existsSync(file)) {
    mkdirSync(path.dirname(file), { recursive: true, mode: 0o700 });
    const draft = `${file}.${process.pid}`;
    writeFileSync(draft, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
    try {
      // A link cannot replace a file, so of two processes that start together one wins for both.
      linkSync(draft, file);
    } catch (error) {
      if (!existsSync(file)) throw error;
    } finally {
      rmSync(draft);
    }
  }
  return Buffer.from(readFileSync(file, 'utf8').trim(), 'hex');
}

/** Stands in for a personal value where only equality matters. */
export function pseudonym(value: string): string {
  return createHmac('sha256', secret('pseudonym')).update(value).digest('base64url');
}

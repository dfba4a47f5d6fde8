import { existsSync } from 'node:fs';
import { mkdir, readdir, readFile, rename, writeFile } from 'node:fs/promises';
import path from 'node:path';
import { Refusal } from '@/domain/refusal';
import { type Authorities, readAuthorities } from '@/formats/time-stamp/check-stamp';
import { config } from '../config';

function stampFolder(): string {
  return path.join(/* turbopackIgnore: true */ config().DATA_DIR, 'journal-stamps');
}

export function stampFile(position: number): string {
  return path.join(/* turbopackIgnore: true */ stampFolder(), `${position}.tsr`);
}

/** The positions of the checkpoints whose stamps are kept outside the database. */
export async function filedStamps(): Promise<Set<number>> {
  const names = existsSync(stampFolder()) ? await readdir(stampFolder()) : [];
  return new Set(names.filter((name) => /^[1-9]\d*\.tsr$/.test(name)).map((name) => parseInt(name)));
}

export async function fileStamp(position: number, response: Buffer): Promise<void> {
  await mkdir(stampFolder(), { recursive: true, mode: 0o700 });
  const draft = `${stampFile(position)}.${crypto.randomUUID()}`;
  await writeFile(draft, response, { mode: 0o600, flush: true });
  await rename(draft, stampFile(position));
}

/** Beside the keys unless set otherwise, so that it is copied and backed up with them. */
export function authoritiesFile(): string {
  const { TSA_CA_FILE, DATA_DIR } = config();
  return TSA_CA_FILE ?? path.join(/* turbopackIgnore: true */ DATA_DIR, 'keys', 'time-stamp-ca.pem');
}

/** From a file, since whoever can forge a stamp in the database could add its authority there as well. */
export async function trustedAuthorities(): Promise<Authorities> {
  try {
    return readAuthorities(await readFile(/* turbopackIgnore: true */ authoritiesFile()));
  } catch {
    throw new Refusal('invalid', 'stamp-authorities-unreadable', { path: authoritiesFile() });
  }
}

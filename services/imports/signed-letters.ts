import { buffer } from 'node:stream/consumers';
import { not } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { trustItems } from '@/db/schema/imports';
import type { ImportOptions } from '@/domain/imports';
import { Refusal } from '@/domain/refusal';
import type { Letter } from '@/formats/letter/open-letter';
import { looksLikeLetter } from '@/formats/letter/recognise';
import { config } from '../config';
import { bytesOf, findFile, type StoredFile } from '../files/store-file';
import type { Upload } from './start-run';

/** What the name of a file's detached signature ends with. */
export const DETACHED = '.signature.p7s';

export async function isLetter(file: StoredFile): Promise<boolean> {
  for await (const head of bytesOf(file).stream()) return looksLikeLetter(head.subarray(0, 65_536));
  return false;
}

export async function verifyLetter(
  db: Database,
  file: StoredFile,
  signature: Uint8Array | undefined,
  at: Date,
): Promise<Letter> {
  const limit = config().LIMIT_MAIL_BYTES;
  if (file.size > limit) throw new Refusal('too-large', 'upload-too-large', { mebibytes: limit / 2 ** 20 });
  const trusted = await db.select().from(trustItems).where(not(trustItems.withdrawn));
  const ofKind = (kind: string): Buffer[] =>
    trusted.filter((item) => item.kind === kind).map(({ der }) => der);
  const trust = { certificates: ofKind('certificate'), revocationLists: ofKind('revocation-list') };
  const content = await buffer(bytesOf(file, db).stream());
  // Its libraries are slow to load, and few files are letters.
  const { openLetter } = await import('@/formats/letter/open-letter');
  return openLetter({ name: file.name, content, signature }, trust, at, config());
}

/** Refuses a letter whose certificate has been revoked, or has lost its trust, since it came. */
export async function verifyAgain(tx: Database, { fileId, letterId, createdAt }: Upload): Promise<void> {
  if (!letterId) return;
  const [file, letter] = [await findFile(tx, fileId), await findFile(tx, letterId)];
  if (letter.name === file.name + DETACHED)
    await verifyLetter(tx, file, await buffer(bytesOf(letter, tx).stream()), createdAt);
  else await verifyLetter(tx, letter, undefined, createdAt);
}

/** A letter may also carry a scanned decision or a logo. */
export function theTableAmong(files: Letter['files']): Letter['files'][number] {
  const tables =
    files.length === 1 ? files : files.filter(({ name }) => /\.(csv|tsv|xlsx?|ods|json)$/i.test(name));
  const [table] = tables;
  if (table && tables.length === 1) return table;
  throw new Refusal('invalid', 'letter-needs-one-table', { names: files.map(({ name }) => name).join(', ') });
}

/** A value given for the whole file would be imported under a signature that does not cover it. */
export function refuseValuesOverSignature({ fixed }: ImportOptions): void {
  if (Object.keys(fixed).length > 0) throw new Refusal('invalid', 'values-over-signature');
}

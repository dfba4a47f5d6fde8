import { buffer } from 'node:stream/consumers';
import { not } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, database } from '@/db/connection';
import { trustItems } from '@/db/schema/imports';
import { text } from '@/domain/fields';
import type { ImportOptions, Signature } from '@/domain/imports';
import type { Actor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import type { Letter } from '@/formats/letter/open-letter';
import { looksLikeLetter } from '@/formats/letter/recognise';
import { now } from '../clock';
import { config } from '../config';
import { bytesOf, findFile, keepFile, storeBytes, type StoredFile } from '../files/store-file';
import { readSettings } from '../settings/read-settings';
import { demand } from '../use-case';
import { columnNames } from './columns';
import type { ImportKind } from './import-kind';
import type { Upload } from './start-run';

type Bytes = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

export const incomingFile = {
  fileName: text(255),
  content: z.custom<Bytes>(
    (value) => Symbol.asyncIterator in Object(value) || Array.isArray(value),
    'required',
  ),
  /** A detached `.p7s`. */
  signature: z.custom<Uint8Array>((value) => value instanceof Uint8Array, 'bad-value').optional(),
};

export interface Received {
  /** The table to read. Of a letter, only the part that its signature covers. */
  file: StoredFile;
  /** The letter as it came, or the detached signature. */
  letter?: StoredFile;
  signature?: Signature;
}

const DETACHED = '.signature.p7s';

export function checkOptions(
  kind: ImportKind,
  { snapshot, skipRefused, mapping, fixed }: ImportOptions,
): void {
  const known = columnNames(kind);
  if (snapshot && !known.includes('ended_on')) throw new Refusal('invalid', 'no-snapshot');
  if (skipRefused && kind.indivisible) throw new Refusal('invalid', 'no-skipping');
  const named = [...Object.keys(fixed), ...Object.values(mapping).filter(Boolean)];
  const name = named.find((column) => !known.includes(column));
  if (name !== undefined)
    throw new Refusal('invalid', 'option-names-no-column', { name, columns: known.join(', ') });
}

/** Stores what was sent, and opens it if it is a signed letter (art. 16(3)). */
export async function receiveFile(
  actor: Actor,
  kind: ImportKind,
  {
    fileName,
    content,
    signature,
    options,
  }: z.output<z.ZodObject<typeof incomingFile>> & { options: ImportOptions },
): Promise<Received> {
  demand(actor, kind.upload);
  checkOptions(kind, options);
  const db = database();
  const original = await storeBytes(fileName, content);
  if (!signature && !(await isLetter(original))) {
    const isRequired = kind.name === 'licensing' && (await readSettings(db)).signatureRequired;
    if (isRequired) throw new Refusal('invalid', 'signature-required');
    return { file: original };
  }

  refuseValuesOverSignature(options);
  const { signer, files } = await verify(db, original, signature, now());
  if (signature) {
    return { file: original, letter: await storeBytes(fileName + DETACHED, [signature]), signature: signer };
  }
  const table = theTableAmong(files);
  return { file: await storeBytes(table.name, [table.content]), letter: original, signature: signer };
}

/** A value given for the whole file would be imported under a signature that does not cover it. */
export function refuseValuesOverSignature({ fixed }: ImportOptions): void {
  if (Object.keys(fixed).length > 0) throw new Refusal('invalid', 'values-over-signature');
}

export async function keepReceived(
  tx: Database,
  { file, letter, signature }: Received,
): Promise<Pick<Upload, 'fileId' | 'letterId' | 'signature'>> {
  const letterId = letter ? await keepFile(tx, letter) : null;
  return { fileId: await keepFile(tx, file), letterId, signature: signature ?? null };
}

/** Refuses a letter whose certificate has been revoked, or has lost its trust, since it came. */
export async function verifyAgain(tx: Database, { fileId, letterId, createdAt }: Upload): Promise<void> {
  if (!letterId) return;
  const [file, letter] = [await findFile(tx, fileId), await findFile(tx, letterId)];
  if (letter.name === file.name + DETACHED)
    await verify(tx, file, await buffer(bytesOf(letter, tx).stream()), createdAt);
  else await verify(tx, letter, undefined, createdAt);
}

async function isLetter(file: StoredFile): Promise<boolean> {
  for await (const head of bytesOf(file).stream()) return looksLikeLetter(head.subarray(0, 65_536));
  return false;
}

async function verify(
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

/** A letter may also carry a scanned decision or a logo. */
function theTableAmong(files: Letter['files']): Letter['files'][number] {
  const tables =
    files.length === 1 ? files : files.filter(({ name }) => /\.(csv|tsv|xlsx?|ods|json)$/i.test(name));
  const [table] = tables;
  if (table && tables.length === 1) return table;
  throw new Refusal('invalid', 'letter-needs-one-table', { names: files.map(({ name }) => name).join(', ') });
}

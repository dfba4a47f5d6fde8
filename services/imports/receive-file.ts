import { z } from 'zod';
import { type Database, database } from '@/db/connection';
import { text } from '@/domain/fields';
import type { ImportOptions, Signature } from '@/domain/imports';
import type { Actor } from '@/domain/permissions';
import { Refusal } from '@/domain/refusal';
import { now } from '../clock';
import { keepFile, storeBytes, type StoredFile } from '../files/store-file';
import { readSettings } from '../settings/read-settings';
import { demand } from '../use-case';
import { columnNames } from './columns';
import type { ImportKind } from './import-kind';
import { DETACHED, isLetter, refuseValuesOverSignature, theTableAmong, verifyLetter } from './signed-letters';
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
  const { signer, files } = await verifyLetter(db, original, signature, now());
  if (signature) {
    return { file: original, letter: await storeBytes(fileName + DETACHED, [signature]), signature: signer };
  }
  const table = theTableAmong(files);
  return { file: await storeBytes(table.name, [table.content]), letter: original, signature: signer };
}

export async function keepReceived(
  tx: Database,
  { file, letter, signature }: Received,
): Promise<Pick<Upload, 'fileId' | 'letterId' | 'signature'>> {
  const letterId = letter ? await keepFile(tx, letter) : null;
  return { fileId: await keepFile(tx, file), letterId, signature: signature ?? null };
}

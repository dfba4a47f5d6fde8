import type { Caller } from '@/domain/permissions';
import type { InventedSigner } from '@/formats/letter/invented-signer';
import { readUpload } from '../imports/read-uploads';
import { runImport } from '../imports/run-import';
import { submitUpload } from '../imports/submit-upload';
import { uploadFile } from '../imports/upload-file';
import { type Row, tableOf } from './load-table';

/** Uploads and submits, as a person does in the browser. The result is what an approver decides on. */
export async function sendTable(
  sender: Caller,
  kind: string,
  period: string,
  rows: Row[],
  signer?: InventedSigner,
): Promise<{ id: string; planDigest: string }> {
  const table = tableOf(rows);
  const letter = await signer?.sign(new Uint8Array(Buffer.concat(table)).buffer);
  const { id } = await uploadFile(sender, {
    kind,
    fileName: `${kind}-${period}.${letter ? 'csv.p7m' : 'csv'}`,
    content: letter ? [Buffer.from(letter.toSchema().toBER())] : table,
  });
  await runImport(id);
  const seen = { id, planDigest: (await readUpload(sender, { id })).planDigest ?? '' };
  await submitUpload(sender, seen);
  await runImport(id);
  return seen;
}

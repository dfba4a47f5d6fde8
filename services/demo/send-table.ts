import type { Caller } from '@/domain/permissions';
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
): Promise<{ id: string; planDigest: string }> {
  const { id } = await uploadFile(sender, {
    kind,
    fileName: `${kind}-${period}.csv`,
    content: tableOf(rows),
  });
  await runImport(id);
  const seen = { id, planDigest: (await readUpload(sender, { id })).planDigest ?? '' };
  await submitUpload(sender, seen);
  await runImport(id);
  return seen;
}

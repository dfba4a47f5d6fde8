import { buffer } from 'node:stream/consumers';
import type { ImportOptions } from '@/domain/imports';
import type { Caller } from '@/domain/permissions';
import { exportRegister } from '@/services/imports/export-register';
import { importFile } from '@/services/imports/import-file';
import { readUpload } from '@/services/imports/read-uploads';
import { approveUpload } from '@/services/imports/review-upload';
import { runImport } from '@/services/imports/run-import';
import { submitUpload } from '@/services/imports/submit-upload';
import { uploadFile } from '@/services/imports/upload-file';
import { operator } from '@/services/use-case';

type Content = string | Uint8Array;

/** Text may be indented like the test around it. */
function bytes(content: Content) {
  return [typeof content === 'string' ? Buffer.from(content.trim().replace(/^ +/gm, '')) : content];
}

/** Imports as the command does. */
export function load(kind: string, content: Content, options: Partial<ImportOptions> = {}, dryRun = false) {
  return importFile(operator('command'), {
    kind,
    fileName: `${kind}.csv`,
    content: bytes(content),
    options,
    dryRun,
  });
}

export async function exportBytes(
  kind: string,
  format: string,
  more: object = {},
  caller = operator('command'),
) {
  return buffer((await exportRegister(caller, { kind, format, ...more })).content);
}

export async function exported(
  kind: string,
  more: object = {},
  caller?: Caller,
): Promise<Record<string, unknown>[]> {
  return JSON.parse(String(await exportBytes(kind, 'json', more, caller)));
}

/** Uploads as the browser does, runs the job, and returns the preview. */
export async function upload(
  sender: Caller,
  kind: string,
  content: Content,
  options: Partial<ImportOptions> = {},
) {
  const { id } = await uploadFile(sender, {
    kind,
    fileName: `${kind}.csv`,
    content: bytes(content),
    options,
  });
  await runImport(id);
  return readUpload(sender, { id });
}

export function seen({ id, planDigest }: { id: string; planDigest: string | null }) {
  return { id, planDigest: planDigest! };
}

/** The whole road: upload, submit, approve, apply. */
export async function uploadAndApprove(
  sender: Caller,
  approver: Caller,
  kind: string,
  content: Content,
  options?: Partial<ImportOptions>,
) {
  const preview = await upload(sender, kind, content, options);
  await submitUpload(sender, { ...seen(preview), confirmEnding: true });
  await approveUpload(approver, { ...seen(preview), confirmEnding: true });
  await runImport(preview.id);
  return readUpload(sender, { id: preview.id });
}

/** `row column code`, which is what most tests want to know of a problem. */
export function brief(problems: { row: number; column: string | null; code: string }[]) {
  return problems.map(({ row, column, code }) =>
    [row, column, code].filter((part) => part !== null).join(' '),
  );
}

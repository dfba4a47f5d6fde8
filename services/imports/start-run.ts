import type { imports } from '@/db/schema/imports';
import type { ImportLayout, ImportProblem } from '@/domain/imports';
import { Refusal } from '@/domain/refusal';
import { dayOf } from '@/domain/time';
import type { ByteSource } from '@/formats/table/types';
import { readCalendar, readSettings } from '../settings/read-settings';
import type { Context } from '../use-case';
import type { ImportKind, ImportRun } from './import-kind';
import { kindNamed } from './kinds';
import { addProblems, createWorkTables, openFile, stageRecords } from './stage';

export type Upload = typeof imports.$inferSelect;

type Delivery = Pick<Upload, 'id' | 'sender' | 'options' | 'submittedAt'>;

export function startRun(
  context: Context,
  upload: Delivery & Pick<Upload, 'kind' | 'layout'>,
): Promise<ImportRun> {
  return startRunOf(context, kindNamed(upload.kind), upload, upload.layout?.present ?? []);
}

export async function startRunOf(
  { tx, now }: Context,
  kind: ImportKind,
  upload: Delivery,
  present: string[],
): Promise<ImportRun> {
  await createWorkTables(tx, kind);
  return {
    tx,
    now,
    kind,
    id: upload.id,
    sender: upload.sender,
    options: upload.options,
    present,
    receivedOn: dayOf(upload.submittedAt ?? now),
    calendar: await readCalendar(tx),
    settings: await readSettings(tx),
  };
}

/** Reads a file into `staged`. When it cannot be read as a whole, `problems` says why. */
export async function readFile(
  run: ImportRun,
  source: ByteSource,
  onProgress?: (share: number) => void,
): Promise<{ layout: ImportLayout | null; isReadable: boolean }> {
  let layout: ImportLayout | null = null;
  try {
    const table = await openFile(run.kind, source, run.options);
    const { sheets, sheet, headerRow, headers, present, problems } = table.layout;
    layout = { sheets, sheet, headerRow, headers, present };
    run.present = present;
    await addProblems(run.tx, problems, true);
    if (problems.some(({ severity }) => severity === 'error')) return { layout, isReadable: false };
    await stageRecords(run, table, onProgress);
    return { layout, isReadable: true };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    await run.tx.$client`delete from problems where "row" > ${layout?.headerRow ?? 0}`;
    await addProblems(run.tx, [asProblem(error)], true);
    return { layout, isReadable: false };
  }
}

function asProblem({ code, params }: Refusal): ImportProblem {
  const column = typeof params.column === 'string' ? params.column : null;
  return { row: Number(params.row) || 0, column, severity: 'error', code, params };
}

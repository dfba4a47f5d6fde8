import { and, eq, inArray } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, database } from '@/db/connection';
import { isPassing } from '@/db/errors';
import { imports } from '@/db/schema/imports';
import { recordId } from '@/domain/fields';
import { endsTooMany } from '@/domain/imports';
import { bytesOf, findFile } from '../files/store-file';
import { beginChange } from '../history/begin-change';
import { enqueue } from '../jobs/enqueue';
import { asRefusal, type Context, defineUseCase, operator } from '../use-case';
import { compare } from './compare';
import { skipsRefused } from './kinds';
import { reportProgress } from './progress';
import { readFile, startRun, type Upload } from './start-run';
import {
  digestOfPlan,
  forgetPlan,
  recallStaged,
  rememberStaged,
  restage,
  storePlan,
  storeProblems,
} from './stored-plan';
import { handIn } from './submit-upload';
import { lockRegister, writePlan } from './write-plan';

const WORKING = ['checking', 'applying'] as const;

/** The job behind an upload. Each step is one transaction, so a killed step simply starts again. */
export async function runImport(id: string): Promise<void> {
  const idle = await database()
    .select({ id: imports.id })
    .from(imports)
    .where(isWaiting(id))
    .for('no key update', { skipLocked: true });
  if (idle.length === 0) return;
  try {
    await advanceUpload(operator('job'), { id });
  } catch (error) {
    if (isPassing(error)) throw error;
    // Without this, an upload that always fails would be resumed for ever.
    const problem = { code: asRefusal(error)?.code ?? 'fault' };
    await database()
      .update(imports)
      .set({ state: 'unreadable', problem, reviewer: null })
      .where(isWaiting(id));
    throw error;
  }
}

/** Queues again whatever a restart cut short. An upload that is still being worked on is locked, and skipped. */
export async function resumeImports(): Promise<void> {
  const db = database();
  const cutShort = await db
    .select({ id: imports.id })
    .from(imports)
    .where(inArray(imports.state, WORKING))
    .for('no key update', { skipLocked: true });
  for (const upload of cutShort) await enqueue(db, 'run-import', upload);
}

function isWaiting(id: string): ReturnType<typeof and> {
  return and(eq(imports.id, id), inArray(imports.state, WORKING));
}

export const advanceUpload = defineUseCase({
  event: 'advance-upload',
  permission: 'run-jobs',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    const [upload] = await context.tx
      .select()
      .from(imports)
      .where(isWaiting(id))
      .for('no key update', { skipLocked: true });
    if (!upload) return;
    context.journal.wrote(imports, upload);
    await (upload.state === 'checking' ? check(context, upload) : apply(context, upload));
  },
});

async function update(tx: Database, { id }: Upload, values: Partial<Upload>): Promise<void> {
  await tx.update(imports).set(values).where(eq(imports.id, id));
}

async function check(context: Context, upload: Upload): Promise<void> {
  const { tx } = context;
  const run = await startRun(context, upload);
  const source = bytesOf(await findFile(tx, upload.fileId));
  let shown = 0;
  const { layout, isReadable } = await readFile(run, source, (share) => {
    if (share - shown >= 0.02) void reportProgress(upload, (shown = share) * 0.5);
  });
  if (!isReadable) {
    await forgetPlan(tx, upload.id);
    await storeProblems(tx, upload.id);
    return update(tx, upload, { state: 'unreadable', layout, counts: null, planDigest: null });
  }

  await rememberStaged(run);
  const counts = await compare(run);
  void reportProgress(upload, 0.7);
  await storePlan(run);
  await update(tx, upload, { state: 'previewed', layout, counts, planDigest: await digestOfPlan(run) });
  if (upload.options.unattended && (skipsRefused(upload) || counts.refused === 0) && !endsTooMany(counts))
    await handIn(context, upload);
}

async function apply(context: Context, upload: Upload): Promise<void> {
  const { tx } = context;
  const run = await startRun(context, upload);
  void reportProgress(upload, 0.05);
  await restage(run);
  void reportProgress(upload, 0.3);
  await lockRegister(run);
  const counts = await compare(run);
  const planDigest = await digestOfPlan(run);
  if (planDigest !== upload.planDigest) {
    await recallStaged(run);
    await storePlan(run);
    const state = upload.reviewer ? 'submitted' : 'previewed';
    context.journal.refused('plan-stale');
    return update(tx, upload, {
      state,
      counts,
      planDigest,
      reviewer: null,
      reviewedAt: null,
      problem: { code: 'plan-stale' },
    });
  }

  void reportProgress(upload, 0.6);
  const actor = upload.reviewer ?? upload.sender;
  await beginChange(
    { ...context, actor, door: actor.kind === 'client' ? 'api' : 'screen' },
    { importId: upload.id },
  );
  await writePlan(run, counts);
  await update(tx, upload, { state: 'applied', appliedAt: context.now, problem: null });
}

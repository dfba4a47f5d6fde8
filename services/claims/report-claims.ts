import { and, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { claims } from '@/db/schema/claims';
import { insurers } from '@/db/schema/insurers';
import type { BatchItem, WrittenClaim } from '@/domain/claim-answer';
import { batchMovement, claimCorrection, claimRequest, FUND_CODE, movementRequest } from '@/domain/claims';
import { Findings, found, Refusal, refuseField } from '@/domain/refusal';
import { config } from '../config';
import { refuseIfReplaced } from '../history/save-record';
import type { ImportKind } from '../imports/import-kind';
import { type ImportedRow, importRows } from '../imports/import-rows';
import { type Context, defineUseCase } from '../use-case';
import { claimsInScope, claimWithLedger } from './claim-view';
import { claimsFile } from './file';
import { lockClaims } from './file-parts';
import { movementsFile } from './movements-file';

/** A report sent again after a correction must not undo it. */
const newClaims: ImportKind = {
  ...claimsFile,
  rules: (run) => [
    { column: 'number', code: 'claim-exists', when: sql`plan.outcome = 'changed'` },
    ...(claimsFile.rules?.(run) ?? []),
  ],
};

const CONFLICTS = ['claim-exists', 'movement-differs'];

/** Every door ends here: the rows are the caller's own, which for the Fund's staff means the Fund's. */
async function report(
  context: Context,
  kind: ImportKind,
  rows: { insurerCode: string | null }[],
  options: { list?: string; reason?: string | null } = {},
): Promise<ImportedRow[]> {
  const insurerCode = await codeOf(context);
  const findings = new Findings();
  rows.forEach((row, index) => {
    const place = options.list ? findings.within(options.list).within(index) : findings;
    if ((row.insurerCode ?? insurerCode) !== insurerCode) place.add('insurerCode', 'not-your-record');
  });
  findings.refuseIfAny();
  try {
    const own = rows.map((row) => ({ ...row, insurerCode }));
    return await importRows(context, kind, own, options);
  } catch (error) {
    const { fields = [] } = error instanceof Refusal ? error : {};
    const [first] = fields;
    const isConflict = first && fields.every(({ code }) => CONFLICTS.includes(code));
    throw isConflict ? new Refusal('conflict', first.code, {}, fields) : error;
  }
}

async function codeOf({ tx, actor }: Context): Promise<string> {
  if (!actor.insurerId) return FUND_CODE;
  const [insurer] = await tx.select().from(insurers).where(eq(insurers.id, actor.insurerId));
  if (!insurer?.insurerCode) throw new Refusal('forbidden');
  return insurer.insurerCode;
}

/** Staff read every claim, and write only the Fund's. */
async function ownClaim({ tx, actor }: Context, id: string): Promise<{ number: string }> {
  const [row] = await tx
    .select({ number: claims.number, insurerId: claims.insurerId })
    .from(claims)
    .where(and(eq(claims.id, id), claimsInScope(actor)));
  if (found(row).insurerId !== actor.insurerId) throw new Refusal('forbidden');
  return found(row);
}

function asItem({ id, outcome, warnings }: ImportedRow): BatchItem {
  return {
    id: found(id ?? undefined),
    outcome: outcome === 'added' ? 'added' : 'unchanged',
    warnings: warnings.map(({ field, code }) => ({ field, code })),
  };
}

async function written(context: Context, [row]: ImportedRow[], claimId?: string): Promise<WrittenClaim> {
  const { id, warnings } = asItem(found(row));
  return { ...(await claimWithLedger(context, claimId ?? id)), warnings };
}

export const reportClaim = defineUseCase({
  event: 'report-claim',
  permission: 'report-insurance',
  input: claimRequest,
  run: async (context, claim) => written(context, await report(context, newClaims, [claim])),
});

export const correctClaim = defineUseCase({
  event: 'correct-claim',
  permission: 'report-insurance',
  input: claimCorrection,
  async run(context, { id, version, reason, ...claim }) {
    if ((await ownClaim(context, id)).number !== claim.number) refuseField('number', 'claim-number-fixed');
    await lockClaims({ tx: context.tx, sender: context.actor });
    if (version) await refuseIfReplaced(context, claims, { id, version });
    return written(context, await report(context, claimsFile, [claim], { reason }));
  },
});

export const addMovement = defineUseCase({
  event: 'add-movement',
  permission: 'report-insurance',
  input: movementRequest,
  async run(context, { id, ...given }) {
    const { number } = await ownClaim(context, id);
    if ((given.claimNumber ?? number) !== number) refuseField('claimNumber', 'another-claim');
    const movement = { ...given, claimNumber: number };
    return written(context, await report(context, movementsFile, [movement]), id);
  },
});

/** A day's work in one transaction. Its movements may belong to its own claims. */
export const reportBatch = defineUseCase({
  event: 'report-claims-batch',
  permission: 'report-insurance',
  input: z.strictObject({
    claims: z.array(claimRequest).default([]),
    movements: z.array(batchMovement).default([]),
  }),
  condition: (batch) => ({ claims: batch.claims.length, movements: batch.movements.length }),
  async run(context, batch) {
    const limit = config().LIMIT_BATCH_ITEMS;
    if (batch.claims.length + batch.movements.length > limit)
      throw new Refusal('too-large', 'too-many-items', { limit });
    return {
      claims: (await report(context, newClaims, batch.claims, { list: 'claims' })).map(asItem),
      movements: (await report(context, movementsFile, batch.movements, { list: 'movements' })).map(asItem),
    };
  },
});

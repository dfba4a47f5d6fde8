import { z } from 'zod';
import * as f from './fields';
import { province } from './provinces';
import { record } from './record';
import type { Settings } from './settings';

/** The steps before MVR is told, in order. */
export const caseSteps = ['open', 'requested', 'identified', 'printed', 'notified'] as const;

/** Those that a policy still closes. */
export const pendingStates = [...caseSteps, 'held'] as const;

export const caseStates = [...pendingStates, 'deregistered', 'restored', 'closed'] as const;

export type CaseState = (typeof caseStates)[number];

export const staffHolds = ['proof', 'objection', 'returned'] as const;

/** Why a case is held, closed or open again. */
export const caseReasons = [
  ...staffHolds,
  'doubtful-match',
  'insured',
  'out-of-scope',
  'not-in-reply',
  'decided',
  'policy-void',
  'ended-by-mvr',
] as const;

export type CaseReason = (typeof caseReasons)[number];

export const mvrBatchKinds = ['owner-request', 'deregistration', 'restoration'] as const;

export const batchKinds = [...mvrBatchKinds, 'notices'] as const;

export type BatchKind = (typeof batchKinds)[number];

export const sweepOutcomes = ['done', 'stale', 'jump'] as const;

/** Art. 23(1). */
export const EXEMPT_GROUPS = 'бд';

/** Many new cases at once more often mean missing policies than missing cover. */
export function isJump(
  newCases: number,
  uninsuredBefore: number,
  { sweepJumpCases, sweepJumpPercent }: Pick<Settings, 'sweepJumpCases' | 'sweepJumpPercent'>,
): boolean {
  return newCases > sweepJumpCases && newCases * 100 > uninsuredBefore * sweepJumpPercent;
}

export function batchFileName({ kind, number }: { kind: BatchKind | 'owners'; number: number }): string {
  return `${kind}-${String(number).padStart(6, '0')}.csv`;
}

/** A row of MVR's reply (art. 23(4)). A vehicle with several owners has a row for each. */
export const ownerRow = record({
  region: province.orEmpty(),
  plate: f.plate,
  vin: f.vin,
  ownerName: f.text(300),
  settlementCode: f.reference(10).orEmpty(),
  province: f.text().orEmpty(),
  municipality: f.text().orEmpty(),
  settlement: f.text(),
  address: f.text(300),
});

export type OwnerRow = z.output<typeof ownerRow>;

export const holdForm = record({ ground: f.choice('caseReason', staffHolds), note: f.paragraph(500) });

export const decisionForm = record({
  decision: f.choice('caseDecision', ['continue', 'notify-again', 'close']),
  note: f.paragraph(500),
});

export const sendingForm = record({ sentOn: f.day });

/** `due` is no state of its own: it is a notified case whose term has passed. */
export const queueStates = [...caseSteps, 'due', 'held', 'deregistered', 'restored', 'closed'] as const;

export type QueueState = (typeof queueStates)[number];

export const caseFilters = z.object({
  state: f.choice('caseState', queueStates).orEmpty(),
  region: province.orEmpty(),
});

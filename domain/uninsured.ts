import { z } from 'zod';
import * as f from './fields';
import { province } from './provinces';
import { record } from './record';
import type { Settings } from './settings';
import type { Day } from './time';

/** The steps before MVR is told, in order. */
const caseSteps = ['open', 'requested', 'identified', 'printed', 'notified'] as const;

export const caseStates = [...caseSteps, 'held', 'deregistered', 'restored', 'closed'] as const;

const staffHolds = ['proof', 'objection', 'returned'] as const;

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
  'restored-by-mvr',
] as const;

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

export interface ProvinceCount {
  region: string | null;
  registered: number;
  uninsured: number;
}

/** To one decimal. */
export function uninsuredPercent({ registered, uninsured }: Omit<ProvinceCount, 'region'>): number {
  return registered === 0 ? 0 : Math.round((uninsured * 1000) / registered) / 10;
}

export function batchName({ kind, number }: { kind: BatchKind; number: number }): string {
  return `${kind}-${String(number).padStart(6, '0')}`;
}

const vehicleColumns = [
  { name: 'plate', type: 'identifier' },
  { name: 'vin', type: 'identifier' },
  { name: 'region', type: 'identifier' },
] as const;

export const mvrFileColumns = {
  'owner-request': vehicleColumns,
  // Art. 24(2).
  deregistration: [
    { name: 'generated_on', type: 'date' },
    ...vehicleColumns,
    { name: 'checked_on', type: 'date' },
    { name: 'notice_number', type: 'identifier' },
    { name: 'notice_sent_on', type: 'date' },
  ],
  // Art. 25(2).
  restoration: [
    { name: 'generated_on', type: 'date' },
    ...vehicleColumns,
    { name: 'concluded_at', type: 'time' },
    { name: 'starts_at', type: 'time' },
    { name: 'ends_at', type: 'time' },
  ],
} as const;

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

/** The vehicles of a request that its reply names, and those that it lacks. */
export const replyResult = z.object({ identified: z.int(), missing: z.int() });

export const holdForm = record({ ground: f.choice('caseReason', staffHolds), note: f.paragraph(500) });

export const decisionForm = record({
  decision: f.choice('caseDecision', ['continue', 'notify-again', 'close']),
  note: f.paragraph(500),
});

export const sendingForm = record({ sentOn: f.day });

/** `due` is no state of its own: it is a notified case whose term has passed. */
export const queueStates = [...caseSteps, 'due', 'held', 'deregistered', 'restored', 'closed'] as const;

export type QueueState = (typeof queueStates)[number];

/** A case is due from the day after its term. */
export function queueStateOf(
  { state, dueOn }: { state: QueueState; dueOn: Day | null },
  today: Day,
): QueueState {
  return state === 'notified' && !!dueOn && dueOn < today ? 'due' : state;
}

const caseFilters = { state: f.choice('caseState', queueStates).orEmpty(), region: province.orEmpty() };

export const caseSearch = record({ caseKey: f.text(50).orEmpty(), ...caseFilters });

export const caseRow = record({
  plate: f.plate,
  vin: f.vin,
  state: f.choice('caseState', caseStates),
  ground: f.choice('caseReason', caseReasons).orEmpty(),
  region: province.orEmpty(),
  openedAt: f.instant(),
  noticeNumber: f.integer(1, 2 ** 31 - 1).orEmpty(),
  sentOn: f.day.orEmpty(),
  termEndsOn: f.day.orEmpty(),
  deregisteredAt: f.instant().orEmpty(),
  closedAt: f.instant().orEmpty(),
});

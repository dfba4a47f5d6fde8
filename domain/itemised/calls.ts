import * as f from '../fields';
import { quarter } from '../quarters';
import { record } from '../record';
import { callKinds } from './reports';

export const callStates = ['open', 'overdue', 'answered', 'withdrawn'] as const;

export type CallState = (typeof callStates)[number];

const insurerCode = f.numbered('insurer-code');

/** I.2.3 and I.2.5. A gap-filling call names a quarter; a transfer, the ceding insurer and the day. */
export const callSchema = record(
  {
    kind: f.choice('itemisedKind', callKinds),
    insurerCode,
    quarter: quarter.orEmpty(),
    cedingInsurerCode: insurerCode.orEmpty(),
    transferOn: f.day.orEmpty(),
    dueOn: f.day,
    reason: f.paragraph(),
  },
  (call) => call.kind === 'gap-filling' && !call.quarter && { field: 'quarter', code: 'required' },
  (call) =>
    call.kind === 'transfer' && !call.cedingInsurerCode && { field: 'cedingInsurerCode', code: 'required' },
  (call) => call.kind === 'transfer' && !call.transferOn && { field: 'transferOn', code: 'required' },
  (call) =>
    call.kind === 'transfer' &&
    call.cedingInsurerCode === call.insurerCode && { field: 'cedingInsurerCode', code: 'transfer-to-itself' },
);

/** I.2.3: what the insurer tells the supervisor. */
export const gapSchema = record({ reason: f.paragraph() });

import type { Calendar } from './calendar';
import * as f from './fields';
import { currency } from './money';
import { addMonths, month, type Month } from './months';
import { policyKinds } from './policies';
import { inOrder, record } from './record';
import type { FieldProblem } from './refusal';
import type { Settings } from './settings';
import type { Day } from './time';

const policyFields = ['kind', 'hostCountry', 'concludedOn', 'startsOn', 'endsOn', 'premium'];
const correctionFields = ['correctedOn', 'premiumCorrection'];

/** A row is a whole policy or a whole correction, and never some of both. */
function ofOneSort(field: string): (values: Record<string, unknown>) => FieldProblem | false {
  return (values) => {
    const isCorrection = correctionFields.some((name) => values[name] !== null);
    const isNeeded = isCorrection === correctionFields.includes(field);
    if (isNeeded) return values[field] === null && { field, code: 'required' };
    return !!values[field] && { field, code: 'correction-on-own-row' };
  };
}

/** Art. 6(4): a policy written under the right of establishment or the freedom of services, or a correction of its premium. */
export const abroadRowSchema = record(
  {
    insurerCode: f.numbered('insurer-code'),
    month: month.orEmpty(),
    number: f.reference(),
    kind: f.choice('policyKind', policyKinds).orEmpty(),
    hostCountry: f.memberState.orEmpty(),
    concludedOn: f.day.orEmpty(),
    startsOn: f.day.orEmpty(),
    endsOn: f.day.orEmpty(),
    premium: f.amount('currency').orEmpty(),
    currency,
    correctedOn: f.day.orEmpty(),
    premiumCorrection: f.amount('currency').orEmpty(),
  },
  ...[...policyFields, ...correctionFields].map(ofOneSort),
  inOrder('startsOn', 'endsOn'),
  ({ hostCountry }) => hostCountry === 'BG' && { field: 'hostCountry', code: 'not-abroad' },
  ({ premium }) => premium?.startsWith('-') && { field: 'premium', code: 'negative-amount' },
);

/** Art. 7(3). */
export function filingDueOn(
  reported: Month,
  { calendar, settings }: { calendar: Calendar; settings: Settings },
): Day {
  return calendar.afterDays(`${addMonths(reported, 1)}-01`, settings.abroadFileDay - 1);
}

export type FilingState = 'on-time' | 'late' | 'due' | 'overdue';

export function filingState(dueOn: Day, receivedOn: Day | null, today: Day): FilingState {
  if (receivedOn) return receivedOn > dueOn ? 'late' : 'on-time';
  return today > dueOn ? 'overdue' : 'due';
}

/** One month of one insurer, filed or awaited. */
export interface Filing {
  insurerCode: string;
  insurerName: string;
  month: Month;
  state: FilingState;
  dueOn: Day;
  receivedOn: Day | null;
  isEmpty: boolean;
}

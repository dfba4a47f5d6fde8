import { addDays, type Day, formatDay } from '../time';
import { described, type Level, ruleOf } from './attributes';
import type { Entry, Facts } from './facts';
import type { Complain } from './reports';
import { PENDING } from './values';

/** Checks a record as a report would leave it. */
export function checkFacts(facts: Facts, level: Level, start: Day, complain: Complain): void {
  const day = formatDay(start);
  for (const [attribute, series] of Object.entries(described[level].series)) {
    const entries = facts.series[attribute] ?? [];
    const [first] = entries;
    const params = { attribute, field: series.field, day };
    if (!first) {
      if (series.isMandatory) complain('III.1.4', 'mandatory-absent', params);
      continue;
    }
    // A sub-claim that closes on the day of the event opens, like a reopened one, under the day before.
    const earliest = level === 'subClaim' && attribute === 'status' ? addDays(start, -1) : start;
    const isPrepaid = level === 'contract' && series.kind === 'repeating';
    if (first.day < earliest && !isPrepaid) complain(ruleOf(series), 'before-the-start', params);
    else if (level === 'contract' && series.isMandatory && first.day > start)
      complain('III.1.4', 'none-at-the-start', params);
  }
  if (level === 'contract' && (facts.constants.keeperBirthYear ?? '') > start.slice(0, 4))
    complain('III.2.2/1.17', 'born-after-the-contract');
  if (level === 'subClaim') {
    checkKind(facts, complain);
    checkStatuses(facts.series.status ?? [], complain);
    checkLawsuits(facts.series.lawsuit ?? [], complain);
  }
}

/** III.1.13(a): a vehicle and an injury are never one sub-claim. */
function checkKind({ constants }: Facts, complain: Complain): void {
  const owners = { vehicleCountry: 'vehicle', vehicleCategory: 'vehicle', citizenship: 'injury' };
  for (const [attribute, kind] of Object.entries(owners)) {
    if (constants[attribute] && constants.kind && constants.kind !== kind)
      complain('III.1.13', 'not-of-this-kind', { attribute, kind });
  }
}

/** Of one day's two statuses, the closing sorts first: the other is the reopening that III.1.2(b) allows. */
function checkStatuses(statuses: Entry[], complain: Complain): void {
  statuses.forEach(({ day, value }, index) => {
    if (value === 'closed' && statuses[index - 1]?.value !== 'open')
      complain('III.1.15', 'closed-before-open', { day: formatDay(day) });
  });
}

/** III.2.2/3.7: suits that run side by side are reported as one. */
function checkLawsuits(lawsuits: Entry[], complain: Complain): void {
  lawsuits.forEach(({ day, until }, index) => {
    const params = { day: formatDay(day) };
    const next = lawsuits[index + 1];
    const end = until ?? PENDING;
    if (end !== PENDING && end < day) complain('III.2.2/3.9', 'lawsuit-ends-before-start', params);
    if (next && (end === PENDING || next.day < end)) complain('III.2.2/3.7', 'lawsuits-overlap', params);
  });
}

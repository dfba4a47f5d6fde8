import { type Day, formatDay } from '../time';
import { described } from './attributes';
import { checkFacts } from './check-facts';
import { type Facts, identifierOn, identifiersOf, isKnownAs } from './facts';
import { mergeSeries, moveStart, type Terms } from './merge-series';
import { type Complain, type Receipt, type Reported, subClaimName } from './reports';

/**
 * A contract or a claim as a report leaves it, or null once it is deleted. Faults go on the receipt, and the result then
 * serves only to check the rest of the report.
 */
export function mergeRecord(
  stored: Facts | undefined,
  reported: Reported,
  terms: Terms,
  receipt: Receipt,
): Facts | null {
  const { level, id, line } = reported;
  const complain = receipt.about(line, level, id);
  const facts = mergeOwn(structuredClone(stored), reported, terms, complain);
  const start = facts?.constants[described[level].start];
  if (!facts || !start || level === 'contract') return facts;

  const lines = new Map<Facts, number>();
  let subClaims = facts.subClaims ?? [];
  for (const part of reported.subClaims) {
    const about = receipt.about(part.line, 'subClaim', subClaimName(id, part.id));
    const known = subClaims.find((subClaim) => isKnownAs(subClaim, terms.senderId, part.id));
    const earlier = known && lines.get(known);
    if (earlier) about('III.1.13', 'record-repeated', { line: earlier });
    else if (!known && identifierOn(facts)?.holder !== terms.senderId) about('III.1.6', 'no-longer-held');
    else {
      const merged = mergeOwn(known, part, terms, about, start);
      if (!merged) subClaims = subClaims.filter((subClaim) => subClaim !== known);
      else if (!known) subClaims = [...subClaims, merged];
      if (merged) lines.set(merged, part.line);
    }
  }

  // III.1.3: a claim goes with its last sub-claim.
  if (subClaims.length === 0 && stored) return null;
  if (reported.subClaims.length === 0 && !stored) complain('III.1.13', 'claim-needs-sub-claim');
  for (const subClaim of subClaims.filter((each) => !lines.has(each)))
    checkFacts(subClaim, 'subClaim', start, receipt.about(line, 'subClaim', nameOf(id, subClaim)));
  checkSubClaimIds(subClaims, complain);
  return { ...facts, subClaims };
}

function nameOf(claim: string, subClaim: Facts): string {
  return subClaimName(claim, identifierOn(subClaim)?.value ?? '');
}

/** Changes `stored` in place, and leaves its sub-claims to the caller. */
function mergeOwn(
  stored: Facts | undefined,
  reported: Reported,
  terms: Terms,
  complain: Complain,
  eventDate?: Day,
): Facts | null {
  const { level, id, isDeleted } = reported;
  if (!stored && terms.mayCorrect) {
    complain('I.2.4', 'nothing-to-correct');
    return null;
  }
  const facts = stored ?? { constants: {}, series: {} };
  const isHolder = !stored || identifierOn(stored)?.holder === terms.senderId;
  if (isDeleted && !isHolder) complain('III.1.6', 'no-longer-held');
  if (isDeleted) return null;

  const startOf = (): Day | null | undefined => eventDate ?? facts.constants[described[level].start];
  const formerStart = startOf();
  const defaults: Facts['constants'] =
    level === 'claim' && !stored ? { contractInsurer: terms.senderCode } : {};
  const given = { ...defaults, ...reported.constants };
  for (const [attribute, { field, type }] of Object.entries(described[level].constants)) {
    const [old, value] = [facts.constants[attribute], given[attribute]];
    if (old === undefined && value === undefined)
      complain('III.1.4', 'mandatory-absent', { attribute, field });
    else if (value === undefined || value === old) continue;
    else if (!isHolder) complain('III.1.6', 'no-longer-held');
    else if (old !== undefined && !terms.mayCorrect)
      complain('III.1.2(a)', 'constant-needs-correction', { attribute, stored: old ?? type.missing ?? '' });
    else facts.constants[attribute] = value;
  }

  const start = startOf();
  if (!start) return facts;
  if (start !== formerStart && start > terms.lastDay) {
    const params = {
      attribute: described[level].start,
      day: formatDay(start),
      lastDay: formatDay(terms.lastDay),
    };
    complain('I.2.2', 'after-the-period', params);
    return facts;
  }
  if (!stored) facts.series.identifier = [{ day: start, value: id, holder: terms.senderId }];
  else if (formerStart && formerStart !== start) moveStart(facts, level, formerStart, start);
  mergeSeries(facts, reported, start, terms, complain);
  checkFacts(facts, level, start, complain);
  return facts;
}

/** III.2.2/3.1: with the claim's identifier, a sub-claim's names just one. */
export function checkSubClaimIds(subClaims: Facts[], complain: Complain): void {
  const owners = new Map<string, Facts>();
  for (const subClaim of subClaims) {
    for (const { holder, value } of identifiersOf(subClaim)) {
      const key = `${holder} ${value}`;
      if ((owners.get(key) ?? subClaim) !== subClaim)
        complain('III.2.2/3.1', 'identifier-taken', { identifier: value ?? '' });
      owners.set(key, subClaim);
    }
  }
}

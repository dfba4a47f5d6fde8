import { sql } from 'drizzle-orm';
import { statement } from '@/db/statement';
import { liabilityKinds, passengerKinds } from '@/domain/policies';
import type { ObjectRequest, PolicyRequest } from '@/domain/policy-requests';
import { isMultiYear, type Span, termProblem, type TermRule } from '@/domain/policy-terms';
import { type Findings, found, Refusal } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { insurerStatus } from '../insurers/insurer-view';
import type { Context } from '../use-case';
import type { Desk } from './desk';

export function linesOf(kind: string): { liability: boolean; passengers: boolean } {
  return {
    liability: liabilityKinds.some((code) => code === kind),
    passengers: passengerKinds.some((code) => code === kind),
  };
}

const readStatus = statement<
  { insurerId: string | null; today: Day },
  { code: string | null; name: string; mtpl: string; accident: string }
>(
  ({ insurerId, today }) => sql`
    select insurer_code as code, name, ${insurerStatus(today, 'mtpl')} as mtpl, ${insurerStatus(today, 'passenger-accident')} as accident
    from insurers where id = ${insurerId}`,
);

/** The insurer must hold the licence of each line that the policy covers, today. */
export async function checkLicences(
  { tx, actor, today }: Context,
  kind: string,
): Promise<{ insurerCode: string; insurerName: string }> {
  const insurer = found((await readStatus(tx, { insurerId: actor.insurerId, today }))[0]);
  const { liability, passengers } = linesOf(kind);
  if (liability && insurer.mtpl !== 'licensed')
    throw new Refusal('invalid', 'not-licensed', { line: 'mtpl' });
  if (passengers && insurer.accident !== 'licensed')
    throw new Refusal('invalid', 'not-licensed', { line: 'passenger-accident' });
  if (!insurer.code) throw new Refusal('invalid', 'no-insurer-code');
  return { insurerCode: insurer.code, insurerName: insurer.name };
}

export function checkHomeCountry(kind: string, homeCountry: string | null, findings: Findings): void {
  if (kind !== '4' && homeCountry) findings.add('homeCountry', 'not-for-this-kind');
  if (kind === '4' && (!homeCountry || homeCountry === 'BG'))
    findings.add('homeCountry', 'home-country-abroad');
}

export function yearsOf({
  secondPremium,
  thirdPremium,
}: {
  secondPremium?: unknown;
  thirdPremium?: unknown;
}): number {
  return thirdPremium ? 3 : secondPremium ? 2 : 1;
}

/** Annex 1: which parts a policy of each kind has. */
export function checkParts(
  { kind, objects, passengerAccident, homeCountry, policyholder }: PolicyRequest,
  findings: Findings,
): void {
  const { liability, passengers } = linesOf(kind);
  if (liability !== objects.length > 0) findings.add('objects', liability ? 'required' : 'not-for-this-kind');
  if (passengers !== !!passengerAccident)
    findings.add('passengerAccident', passengers ? 'required' : 'not-for-this-kind');
  if (liability && !policyholder.address) findings.add('policyholder.address', 'required');
  checkHomeCountry(kind, homeCountry, findings);
  objects.forEach((object, index) =>
    checkObject(kind, object, objects[0] ?? object, findings.within(`objects.${index}`)),
  );
}

function checkObject(kind: string, object: ObjectRequest, first: ObjectRequest, findings: Findings): void {
  const isDealers = object.type === 'dealer-plate';
  if ((kind === '4') !== (object.type === 'foreign')) findings.add('type', 'border-is-foreign');
  if (isDealers !== (first.type === 'dealer-plate')) findings.add('type', 'dealer-plates-apart');
  if (isDealers === !!object.sticker) findings.add('sticker', isDealers ? 'not-for-this-object' : 'required');
  if (isDealers && object.greenCard) findings.add('greenCard', 'not-for-this-object');

  if (object.thirdPremium && !object.secondPremium) findings.add('secondPremium', 'required');
  if ((isDealers || kind === '4') && object.secondPremium)
    findings.add('secondPremium', 'not-for-this-object');
  if (yearsOf(object) !== yearsOf(first)) findings.add('secondPremium', 'same-periods');
  for (const name of ['secondPremium', 'thirdPremium'] as const) {
    const currency = object[name]?.currency;
    if (currency && currency !== (object.premium.currency ?? 'EUR'))
      findings.add(`${name}.currency`, 'one-currency');
  }
}

/** Annex 1, parts 1 and 7: cover never starts before the conclusion, and at most 12 instalments, or 36 over several years. */
export function checkTerm(
  { settings }: Desk,
  policy: Span & { kind: string; concludedAt: Date; instalments: number },
  rule: TermRule,
  findings: Findings,
): void {
  if (policy.startsAt < policy.concludedAt) findings.add('startsAt', 'starts-before-conclusion');
  const problem = termProblem(policy, rule, settings);
  if (problem) findings.add('endsAt', problem.code, problem.params);
  const max = linesOf(policy.kind).liability && isMultiYear(policy) ? 36 : 12;
  if (policy.instalments > max) findings.add('instalments', 'out-of-range', { min: 1, max });
}

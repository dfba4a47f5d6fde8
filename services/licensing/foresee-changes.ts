import { sql } from 'drizzle-orm';
import type { Insurer } from '@/domain/insurers';
import { effectOf, lastDayOnClosing, opensLicence, type Term } from '@/domain/licensing';
import { snakeCase } from '@/domain/record';
import type { FieldProblem } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import type { ImportRun } from '../imports/import-kind';
import { addProblems } from '../imports/stage';
import { insurerValuesIn, type PlannedChange, plannedChanges, standingOf } from './planned-changes';

interface Model {
  insurer: (Partial<Insurer> & { endedOn?: Day | null }) | undefined;
  licences: Term[];
}

/** Plays the changes through in memory, and writes into the plan what each would do or why it cannot. */
export async function foreseeChanges({ tx, receivedOn }: ImportRun): Promise<void> {
  const models = new Map<string, Model>();
  for (const change of await plannedChanges(tx)) {
    const key = `${change.country} ${change.identificationCode}`;
    const model = models.get(key) ?? (await standingOf(tx, change));
    models.set(key, model);

    const result = play(change, model);
    if ('code' in result) {
      await addProblems(tx, [
        { row: change.row, column: snakeCase(result.field), severity: 'error', code: result.code },
      ]);
      continue;
    }
    const before = Object.fromEntries(
      Object.entries(result.before).map(([name, value]) => [snakeCase(name), value]),
    );
    await tx.execute(sql`
      update plan set before = ${JSON.stringify(before)}::jsonb, valid_from = ${result.term.validFrom}, valid_to = ${result.term.validTo}
      where "row" = ${change.row}`);
    if ((change.effectiveOn ?? '') > receivedOn && Object.keys(before).some((name) => name !== 'valid_to')) {
      await addProblems(tx, [
        { row: change.row, column: 'effective_on', severity: 'warning', code: 'details-apply-now' },
      ]);
    }
    if (result.closedAbroad.length > 0) {
      const params = { countries: result.closedAbroad.join(', ') };
      await addProblems(tx, [
        { row: change.row, column: null, severity: 'warning', code: 'ends-abroad-too', params },
      ]);
    }
  }
}

function play(
  change: PlannedChange,
  model: Model,
): FieldProblem | { before: object; term: Term; closedAbroad: string[] } {
  const { insurer } = model;
  const opens = opensLicence(change);
  if (!insurer && (!opens || change.hostCountry))
    return { field: 'identificationCode', code: 'unknown-insurer' };
  if (!insurer && !change.name) return { field: 'name', code: 'new-insurer-needs-name' };
  if (insurer?.endedOn && opens) return { field: 'identificationCode', code: 'insurer-has-ended' };
  if (
    !opens &&
    change.country !== 'BG' &&
    change.regime &&
    insurer?.regime &&
    change.regime !== insurer.regime
  ) {
    return { field: 'regime', code: 'another-regime' };
  }
  const effect = effectOf(change, model.licences);
  if ('refused' in effect) return effect.refused;

  const values = insurerValuesIn(change);
  const replaced = Object.entries(insurer ?? {}).filter(
    ([name]) => name in values && (name !== 'regime' || change.country !== 'BG'),
  );
  const before = Object.fromEntries(
    replaced.filter(([name, value]) => values[name as keyof Insurer] !== value),
  );
  model.insurer = { ...insurer, ...values };
  if ('opens' in effect) {
    model.licences.push(effect.opens);
    return { before, term: effect.opens, closedAbroad: [] };
  }

  const host = change.hostCountry ?? 'BG';
  const validTo = effect.term.validTo;
  for (const licence of effect.closes) licence.validTo = lastDayOnClosing(licence, effect.validTo);
  const closedAbroad = effect.closes
    .map(({ hostCountry }) => hostCountry)
    .filter((country) => country !== host);
  return { before: { ...before, validTo }, term: effect.term, closedAbroad };
}

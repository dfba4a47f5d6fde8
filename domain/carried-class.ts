import { type CarriedClass, openingOf, type PairHistory, periodsOf } from './bonus-malus';
import type { Scale } from './scales';

/**
 * What to store so that `after`, which is `before` without some erased facts, gives the same classes from `at` on.
 * It covers as few periods as it can, so that a later correction of a kept fact still counts.
 * Undefined when the erased facts made no difference.
 */
export function classToCarry(
  scale: Scale,
  before: PairHistory,
  after: PairHistory,
  at: Date,
): CarriedClass | undefined {
  const opening = openingOf(scale, before);
  if (!opening) return undefined;
  const was = periodsOf(scale, before, at);
  const left = periodsOf(scale, { ...after, carried: opening }, at);
  const lastChanged = was.findLastIndex(
    ({ coverDays, points }, index) => coverDays !== left[index]?.coverDays || points !== left[index].points,
  );
  const keepsStart = openingOf(scale, after)?.countedFrom.getTime() === opening.countedFrom.getTime();
  if (lastChanged === -1 && keepsStart) return undefined;

  // A claim under an old policy may have been paid in the running period, which then carries its points.
  const index = Math.min(lastChanged + 1, was.length - 1);
  const [period, rest] = [was[index], left[index]];
  if (!period || !rest) return undefined;
  return {
    countedFrom: opening.countedFrom,
    periodStart: period.firstDay,
    class: period.classBefore,
    points: Math.max((index === 0 ? opening.points : 0) + period.points - rest.points, 0),
  };
}

/**
 * A class that was carried under an earlier scale, as a scale approved after the erasure reads it: the class with
 * the nearest coefficient, of equals the cheaper. A scale that looks back no further than the kept facts needs none.
 */
export function translateClass(
  carried: CarriedClass,
  from: Pick<Scale, 'classes'>,
  to: Pick<Scale, 'classes' | 'historyFrom'>,
): CarriedClass | undefined {
  if (to.historyFrom >= carried.periodStart) return undefined;
  const cents = (coefficient: string | undefined): number => Math.round(Number(coefficient) * 100);
  const wanted = cents(from.classes.find(({ name }) => name === carried.class)?.coefficient);
  const distance = (coefficient: string): number => Math.abs(cents(coefficient) - wanted);
  const [nearest] = to.classes.toSorted(
    (a, b) =>
      distance(a.coefficient) - distance(b.coefficient) ||
      cents(a.coefficient) - cents(b.coefficient) ||
      Number(b.name === carried.class) - Number(a.name === carried.class),
  );
  return nearest && { ...carried, class: nearest.name };
}

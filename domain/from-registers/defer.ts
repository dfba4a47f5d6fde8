import type { Entry } from '../itemised/facts';
import { partOf, type Stated } from './stated';

const isKnown = (entries: Entry[] = []): boolean => entries.some(({ value }) => value !== null);

/**
 * III.1.7: an insurer may have filed what the registers lack, such as a mode of use. There they say nothing, so that
 * "missing" does not overwrite it. Amounts are always compared, since the totals rest on them.
 */
export function deferToFiled(registered: Stated, filed: Stated | undefined): Stated {
  if (!filed) return registered;
  // What was filed of one kind of sub-claim cannot stay on another (III.1.13).
  const isSameKind = filed.constants.kind === registered.constants.kind;
  const constants = Object.entries(registered.constants).filter(
    ([name, value]) => value !== null || !filed.constants[name] || !isSameKind,
  );
  const series = Object.entries(registered.series).filter(
    ([name, entries]) =>
      isKnown(entries) || !isKnown(filed.series[name]) || name === 'premium' || name === 'payment',
  );
  return {
    ...registered,
    constants: Object.fromEntries(constants),
    series: Object.fromEntries(series),
    subClaims: registered.subClaims?.map((part) => deferToFiled(part, partOf(filed, part.id))),
  };
}

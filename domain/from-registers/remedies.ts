import { described } from '../itemised/attributes';
import { moveStart } from '../itemised/merge-series';
import type { Day } from '../time';
import { differingConstants, lacking } from './differences';
import { type Pair, partOf, type Stated, upTo } from './stated';

function deletionOf({ level, id }: Stated): Stated {
  return { level, id, constants: {}, series: {}, isDeleted: true };
}

function unlessEmpty(said: Stated): Stated | undefined {
  const parts = [Object.keys(said.constants), said.subClaims ?? [], ...Object.values(said.series)];
  return parts.some(({ length }) => length > 0) ? said : undefined;
}

function amend(registered: Stated | undefined, filed: Stated): Stated | undefined {
  const hasCommonPart = filed.subClaims?.some(({ id }) => partOf(registered, id)) ?? true;
  if (!registered || !hasCommonPart) return deletionOf(filed);
  const constants = differingConstants(registered, filed);
  const series = Object.entries(registered.series).map(([name, wanted]) => {
    const stored = filed.series[name] ?? [];
    const wrong = lacking(stored, wanted).map((entry) => ({ ...entry, isDeleted: true as const }));
    return [name, [...wrong, ...lacking(wanted, stored)]] as [string, Stated['series'][string]];
  });
  const subClaims = filed.subClaims?.flatMap((part) => amend(partOf(registered, part.id), part) ?? []) ?? [];
  const { level, id } = filed;
  return unlessEmpty({
    level,
    id,
    constants: Object.fromEntries(constants),
    series: Object.fromEntries(series),
    subClaims,
  });
}

/** I.2.4: what a corrective report must say for the filed record to equal the registered one. It can add no record. */
export function correctionOf(pair: Pair, lastDay: Day): Stated | undefined {
  const [registered, filed] = [upTo(pair.registered, lastDay), upTo(pair.filed, lastDay)];
  if (!filed) return undefined;
  // A claim that has moved to a contract that is not on file comes back together with that contract.
  if (!registered || (filed.level === 'claim' && !pair.isContractFiled)) return deletionOf(filed);

  const { start } = described[filed.level];
  const [from, to] = [filed.constants[start], registered.constants[start]];
  if (!from || !to || from === to) return amend(registered, filed);
  // The intake moves the values of the first day before it reads the rest of the correction.
  const moved = structuredClone(filed);
  moveStart(moved, filed.level, from, to);
  return amend(registered, moved);
}

export function deletesRecord({ isDeleted, subClaims = [] }: Stated): boolean {
  return !!isDeleted || subClaims.some(deletesRecord);
}

/** That the registers lack a record does not show that it was filed in error: they may be the ones at fault. */
export function keepingRecords(correction: Stated | undefined): Stated | undefined {
  if (!correction || correction.isDeleted) return undefined;
  return unlessEmpty({
    ...correction,
    subClaims: correction.subClaims?.filter(({ isDeleted }) => !isDeleted),
  });
}

/** I.2.3: what a gap-filling report must add. */
export function gapOf({ registered, filed, isDue }: Pair, lastDay: Day): Stated | undefined {
  const due = isDue ? upTo(registered, lastDay) : undefined;
  if (!due || !filed) return due;
  const subClaims = due.subClaims?.filter(({ id }) => !partOf(filed, id));
  return subClaims?.length ? { ...due, constants: {}, subClaims } : undefined;
}

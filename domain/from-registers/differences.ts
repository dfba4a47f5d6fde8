import type { Level } from '../itemised/attributes';
import type { Entry } from '../itemised/facts';
import { subClaimName } from '../itemised/reports';
import type { Day } from '../time';
import { partOf, type Stated } from './stated';

export interface Difference {
  level: Level;
  record: string;
  source?: Stated['source'];
  filedId?: string;
  kind: 'not-reported' | 'not-in-registers' | 'differs';
  attribute?: string;
  day?: Day;
  currency?: string;
  /** Null is the missing value. A side that has no value for that day at all is left out. */
  reported?: string | null;
  registered?: string | null;
}

const isInSlot = (one: Entry, other: Entry): boolean =>
  one.day === other.day && one.currency === other.currency;

export function lacking(entries: readonly Entry[], among: readonly Entry[] = []): Entry[] {
  return entries.filter(
    (entry) => !among.some((each) => isInSlot(each, entry) && each.value === entry.value),
  );
}

export function differingConstants(registered: Stated, filed: Stated): [string, string | null][] {
  return Object.entries(registered.constants).filter(([name, value]) => value !== filed.constants[name]);
}

function differingValues(wanted: Entry[], stored: Entry[] = []): Partial<Difference>[] {
  const [absent, surplus] = [lacking(wanted, stored), lacking(stored, wanted)];
  const slots = [...absent, ...surplus.filter((entry) => !absent.some((each) => isInSlot(each, entry)))];
  return slots
    .sort((one, other) => one.day.localeCompare(other.day))
    .map((slot) => ({
      day: slot.day,
      currency: slot.currency,
      reported: surplus.find((entry) => isInSlot(entry, slot))?.value,
      registered: absent.includes(slot) ? slot.value : undefined,
    }));
}

/** Value by value, in the attributes that the registers speak of. */
export function differencesOf(registered?: Stated, filed?: Stated, claim?: Stated): Difference[] {
  const either = registered ?? filed;
  if (!either) return [];
  const { level, id, source } = either;
  const about = {
    level,
    source,
    filedId: (claim ?? filed)?.filedId,
    record: claim ? subClaimName(claim.id, id) : id,
  };
  if (!filed) return [{ ...about, kind: 'not-reported' }];
  if (!registered) return [{ ...about, kind: 'not-in-registers' }];

  const constants = differingConstants(registered, filed).map(([attribute, value]) => ({
    attribute,
    reported: filed.constants[attribute],
    registered: value,
  }));
  const dated = Object.entries(registered.series).flatMap(([attribute, entries]) =>
    differingValues(entries, filed.series[attribute]).map((values) => ({ attribute, ...values })),
  );
  const parts = new Set([...(registered.subClaims ?? []), ...(filed.subClaims ?? [])].map((part) => part.id));
  return [
    ...[...constants, ...dated].map((values): Difference => ({ ...about, kind: 'differs', ...values })),
    ...[...parts].flatMap((part) => differencesOf(partOf(registered, part), partOf(filed, part), filed)),
  ];
}

import { birthDateOf } from '../identifiers';
import type { Entry } from '../itemised/facts';
import { FOREIGN, values, type vehicleCategories } from '../itemised/values';
import { type Day, monthsAfter } from '../time';
import { balanceOn, changesOf, type Dated, inOrder } from './amounts';
import type { Stated } from './stated';

/** The vehicle and its keeper, as they were until a change took effect. */
interface Circumstances {
  until: Day | null;
  kind: string | null;
  mass: number | null;
  /** The first six digits of the keeper's EGN. */
  born: string | null;
  country: string | null;
  postcode: string | null;
}

/** One vehicle of a liability policy. */
export interface InsuredVehicle {
  policyId: string;
  fleetId: string | null;
  startsOn: Day;
  /** The first day at whose end there is no cover. */
  endedOn: Day;
  anniversary: string;
  instalments: number | null;
  bonusMalusClass: string | null;
  /** One for each year. */
  premiums: string[];
  currency: string | null;
  corrections: (Dated & { period: number })[];
  circumstances: Circumstances[];
}

const KINDS: Partial<Record<(typeof vehicleCategories)[number], string[]>> = {
  car: ['car'],
  'two-wheeler': ['motorcycle', 'moped', 'tricycle', 'quadricycle'],
  bus: ['bus', 'trolleybus'],
  truck: ['truck'],
  'tractor-unit': ['tractor-unit'],
  trailer: ['trailer', 'semi-trailer', 'caravan'],
  machine: ['tractor', 'slow', 'self-propelled'],
};

const FREQUENCIES: Record<number, string> = { 1: 'yearly', 2: 'half-yearly', 4: 'quarterly', 12: 'monthly' };

function categoryOf({ kind }: Circumstances): string | null {
  return kind && (Object.entries(KINDS).find(([, kinds]) => kinds.includes(kind))?.[0] ?? 'other');
}

function postcodeOf({ country, postcode }: Circumstances): string | null {
  if (country && country !== 'BG') return FOREIGN;
  return postcode && /^(?!0|9999)\d{4}$/.test(postcode) ? postcode : null;
}

function birthYearOf(born: string | null | undefined, startsOn: Day): string | null {
  const year = born && values.year.read(birthDateOf(born)?.slice(0, 4) ?? '');
  return year && year <= startsOn.slice(0, 4) ? year : null;
}

/** III.2.2/1.26: `single` says that the premium is the whole contract's, which one of several years' is not. */
function frequencyOf({ instalments, premiums }: InsuredVehicle): string | null {
  if (instalments === null) return null;
  if (instalments === 1 && premiums.length <= 1) return 'single';
  return FREQUENCIES[instalments / premiums.length] ?? 'other';
}

/** III.2.2/1.26: the premium of the running year, with its corrections so far. */
function premiumOf({ startsOn, endedOn, premiums, currency, corrections }: InsuredVehicle): Entry[] {
  if (!currency || premiums.length === 0) return [{ day: startsOn, value: null }];
  const years = premiums
    .map((amount, year) => ({ day: year ? monthsAfter(startsOn, 12 * year) : startsOn, amount, currency }))
    .filter(({ day }) => day === startsOn || day < endedOn);
  const balances = years.flatMap((charged, year) => {
    const own = [charged, ...corrections.filter(({ period }) => period === year + 1)];
    const next = years[year + 1];
    return inOrder(own.map(({ day }) => day))
      .filter((day) => day >= charged.day && (!next || day < next.day))
      .map((day) => balanceOn(own, day));
  });
  // A file can lower a past policy's premium under what has been refunded of it.
  return changesOf(
    balances.map((each) => (each.amount.startsWith('-') ? { ...each, amount: '0.00' } : each)),
  );
}

/** Each state with its first day. One that ended before the cover began is left out. */
function timelineOf({ startsOn, circumstances }: InsuredVehicle): [Day, Circumstances][] {
  let day = startsOn;
  return circumstances.flatMap((state): [Day, Circumstances][] => {
    const from = day;
    if (state.until && state.until <= from) return [];
    day = state.until ?? from;
    return [[from, state]];
  });
}

export function contractOf(id: string, vehicle: InsuredVehicle): Stated {
  const { startsOn, endedOn, fleetId } = vehicle;
  const timeline = timelineOf(vehicle);
  const first = timeline[0]?.[1];
  const always = (value: string | null): Entry[] => [{ day: startsOn, value }];
  const changing = (read: (state: Circumstances) => string | null): Entry[] =>
    timeline
      .map(([day, state]) => ({ day, value: read(state) }))
      .filter(({ value }, index, all) => value !== all[index - 1]?.value);
  return {
    level: 'contract',
    id,
    notBefore: startsOn,
    source: { register: 'policies', id: vehicle.policyId },
    constants: {
      concludedOn: startsOn,
      mass: first?.mass ? String(first.mass) : null,
      keeperBirthYear: birthYearOf(first?.born, startsOn),
    },
    series: {
      status: [...(endedOn > startsOn ? always('live') : []), { day: endedOn, value: 'ended' }],
      anniversary: always(vehicle.anniversary),
      vehicleCategory: changing(categoryOf),
      modeOfUse: always(null),
      keeperPostcode: changing(postcodeOf),
      grouping: always(fleetId ? 'fleet' : 'individual'),
      ...(fleetId && { fleetId: always(fleetId) }),
      bonusMalus: always(values.text.read(vehicle.bonusMalusClass ?? '') ?? null),
      premium: premiumOf(vehicle),
      paymentFrequency: always(frequencyOf(vehicle)),
    },
  };
}

import { addDays, type Day } from '@/domain/time';
import { countryFleet } from './country-fleet';
import type { DemoVehicle } from './fleet';
import { cycle } from './invent';
import type { Row } from './load-table';

/** In days before today: the last day of a policy, and the first of the next one if there is any. */
type Lapse = readonly [ended: number, renewed?: number];

/** The day on which some owners give in, before or after their registration is ended. */
export const RENEWAL_DAYS_AGO = 12;

// prettier-ignore
const OLD_LAPSES: [Lapse, ...Lapse[]] = [
  [360, 250], [70, RENEWAL_DAYS_AGO], [330, 190], [130], [380, 300], [290, 150], [260, 110],
  [200], [230, 90], [50, RENEWAL_DAYS_AGO], [170, 60], [390, 340], [310],
];

const RECENT_LAPSES = [1, 2, 4, 5, 11, 14, 20, 28] as const;

function lapseOf(index: number): Lapse {
  return index % 7 === 0 ? [cycle(RECENT_LAPSES, index / 7)] : cycle(OLD_LAPSES, index);
}

/** About one vehicle in seven, unevenly over the provinces. */
const lapses = new Map(
  countryFleet
    .filter((_, index) => (index * index) % 47 < 4)
    .map((vehicle, index) => [vehicle, lapseOf(index)]),
);

/** The vehicles whose cover ended so many days ago. */
export function lapsedOn(...daysAgo: number[]): DemoVehicle[] {
  return [...lapses].flatMap(([vehicle, [ended]]) => (daysAgo.includes(ended) ? [vehicle] : []));
}

export function policyRow(
  { plate, vin }: Pick<DemoVehicle, 'plate' | 'vin'>,
  number: string,
  first: Day,
  last: Day,
): Row {
  return {
    insurer_code: 94,
    number: `DEMO-${number}`,
    plate,
    vin,
    concluded_at: first,
    starts_at: first,
    ends_at: last,
  };
}

/** The others are under one long group policy for each province, which keeps the demo quick to load. */
export function openingPolicies(today: Day): Row[] {
  return countryFleet.map((vehicle) => {
    const [ended] = lapses.get(vehicle) ?? [];
    return ended === undefined
      ? policyRow(vehicle, vehicle.region, addDays(today, -500), addDays(today, 595))
      : policyRow(vehicle, `${vehicle.plate}-1`, addDays(today, -ended - 364), addDays(today, -ended));
  });
}

export function renewals(today: Day, isWanted: (daysAgo: number) => boolean): Row[] {
  return [...lapses].flatMap(([vehicle, [, renewed]]) =>
    renewed && isWanted(renewed)
      ? [policyRow(vehicle, `${vehicle.plate}-2`, addDays(today, -renewed), addDays(today, 364 - renewed))]
      : [],
  );
}

import type { Entry } from '@/domain/itemised/facts';
import { EURO_FROM, LEVA_PER_EURO } from '@/domain/money';
import { addDays, type Day } from '@/domain/time';
import type { OutgoingRecord } from '@/formats/itemised/write-report';

// Every contract, claim, price and rate here is invented.

type Random = () => number;

/** `upTo` is the running share of the contracts. The premium and the claim are in euro, the frequency for a year. */
const profiles = [
  { category: 'car', upTo: 0.6, mass: 1850, premium: 165, frequency: 0.08, claim: 1400 },
  { category: 'truck', upTo: 0.78, mass: 7500, premium: 310, frequency: 0.13, claim: 1900 },
  { category: 'tractor-unit', upTo: 0.88, mass: 18_000, premium: 720, frequency: 0.21, claim: 2900 },
  { category: 'two-wheeler', upTo: 0.95, mass: 400, premium: 85, frequency: 0.05, claim: 1100 },
  { category: 'bus', upTo: 1, mass: 12_000, premium: 560, frequency: 0.19, claim: 2300 },
] as const;

type Profile = (typeof profiles)[number];

/** Park and Miller's generator, so that every demo has the same market. */
function seededRandom(seed: number): Random {
  let state = seed * 7919;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function money(day: Day, euro: number): Entry {
  return day < EURO_FROM
    ? { day, value: (euro * Number(LEVA_PER_EURO)).toFixed(2), currency: 'BGN' }
    : { day, value: euro.toFixed(2), currency: 'EUR' };
}

/** Each currency has a value of its own (III.1.2(b)), so the first amount in euro ends the one in leva. */
function changingMoney(...amounts: Entry[]): Entry[] {
  return amounts.flatMap((entry, index) => {
    const { currency } = amounts[index - 1] ?? entry;
    return currency === entry.currency ? entry : [{ day: entry.day, value: '0.00', currency }, entry];
  });
}

function contractOf(id: string, start: Day, years: number, profile: Profile, random: Random): OutgoingRecord {
  const fromStart = (value: string | null): Entry[] => [{ day: start, value }];
  const price = profile.premium * (0.75 + random() / 2);
  const premiums = Array.from({ length: years }, (_, year) =>
    money(addDays(start, 365 * year), price * 1.07 ** year),
  );
  return {
    level: 'contract',
    id,
    constants: {
      concludedOn: start,
      mass: String(profile.mass),
      keeperBirthYear: profile.mass < 3500 ? String(1950 + Math.floor(random() * 50)) : null,
    },
    series: {
      status: [...fromStart('live'), { day: addDays(start, 365 * years), value: 'ended' }],
      anniversary: fromStart(addDays(start, 364).slice(5)),
      vehicleCategory: fromStart(profile.category),
      modeOfUse: fromStart('general'),
      keeperPostcode: fromStart(`${1 + Math.floor(random() * 9)}000`),
      grouping: fromStart('individual'),
      bonusMalus: fromStart(null),
      premium: changingMoney(...premiums),
      paymentFrequency: fromStart('yearly'),
      premiumPaid: premiums,
    },
  };
}

function claimOf(
  id: string,
  contract: string,
  eventDate: Day,
  profile: Profile,
  random: Random,
): OutgoingRecord {
  const cost = profile.claim * (0.4 + 1.2 * random());
  const settled = addDays(eventDate, 20 + Math.floor(random() * 120));
  const subClaim: OutgoingRecord = {
    level: 'subClaim',
    id: '1',
    constants: { kind: 'vehicle', vehicleCountry: 'BG', vehicleCategory: 'car', citizenship: null },
    series: {
      status: [
        { day: eventDate, value: 'open' },
        { day: settled, value: 'closed' },
      ],
      reserve: changingMoney(money(eventDate, cost * 1.05), money(settled, 0)),
      payment: [money(settled, cost)],
    },
  };
  return {
    level: 'claim',
    id,
    constants: { contract, eventDate, country: 'BG' },
    series: {},
    subClaims: [subClaim],
  };
}

/** The whole lives of an insurer's contracts, then of their claims, for `days` from `first`. */
export function inventPortfolio(code: number, size: number, first: Day, days: number): OutgoingRecord[] {
  const random = seededRandom(code);
  const [contracts, claims]: [OutgoingRecord[], OutgoingRecord[]] = [[], []];
  for (let serial = 1; serial <= size; serial++) {
    const share = random();
    const profile = profiles.find(({ upTo }) => share < upTo) ?? profiles[0];
    const begins = Math.floor(random() < 0.7 ? -1 - random() * 364 : random() * days);
    const years = random() < 0.2 ? 1 : 3;
    const id = `DEMO-${code}-${String(serial).padStart(4, '0')}`;
    contracts.push(contractOf(id, addDays(first, begins), years, profile, random));

    const [from, to] = [Math.max(begins, 0), Math.min(begins + 365 * years, days)];
    if (random() >= (profile.frequency * (to - from)) / 365) continue;
    const eventDate = addDays(first, Math.floor(from + random() * (to - from)));
    claims.push(claimOf(`${id}/C`, id, eventDate, profile, random));
  }
  return [...contracts, ...claims];
}

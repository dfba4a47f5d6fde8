import type { Entry } from '@/domain/itemised/facts';
import { EURO_FROM, LEVA_PER_EURO, levaInEuro } from '@/domain/money';
import { addDays, type Day, monthsAfter } from '@/domain/time';
import type { OutgoingRecord } from '@/formats/itemised/write-report';
import { cycle } from './invent';
import type { Row } from './load-table';

// Every contract, claim, price and rate here is invented.

type Random = () => number;

/** `upTo` is the running share of the vehicles. The premium and the claim are in euro, the frequency for a year. */
const profiles = [
  { category: 'car', upTo: 0.62, mass: 1850, premium: 165, frequency: 0.11, claim: 1400 },
  { category: 'truck', upTo: 0.77, mass: 7500, premium: 310, frequency: 0.17, claim: 1900 },
  { category: 'tractor-unit', upTo: 0.86, mass: 18_000, premium: 720, frequency: 0.26, claim: 2900 },
  { category: 'two-wheeler', upTo: 0.95, mass: 400, premium: 85, frequency: 0.03, claim: 1100 },
  { category: 'bus', upTo: 1, mass: 12_000, premium: 560, frequency: 0.22, claim: 2300 },
] as const;

interface Vehicle {
  profile: (typeof profiles)[number];
  vin: string;
  keeperBirthYear: string | null;
  postcode: string;
}

/** One contract or claim, as its insurer tells it to the supervisor and as it tells it to the Fund's registers. */
interface Told {
  record: OutgoingRecord;
  row: Row;
}

export interface Portfolio {
  contracts: Told[];
  claims: (Told & { movement: Row & { date: Day } })[];
}

/** Park and Miller's generator, so that every demo has the same market. */
function seededRandom(seed: number): Random {
  let state = seed * 7919;
  return () => (state = (state * 48_271) % 2_147_483_647) / 2_147_483_647;
}

function money(day: Day, euro: number): Entry & { value: string } {
  return day < EURO_FROM
    ? { day, value: (euro * Number(LEVA_PER_EURO)).toFixed(2), currency: 'BGN' }
    : { day, value: euro.toFixed(2), currency: 'EUR' };
}

function contractOf(id: string, start: Day, price: number, vehicle: Vehicle): Told {
  const { profile, vin, keeperBirthYear, postcode } = vehicle;
  const fromStart = (value: string | null): Entry[] => [{ day: start, value }];
  const end = monthsAfter(start, 12);
  const lastDay = addDays(end, -1);
  const premium = money(start, price);
  return {
    row: { number: id, vin, starts_at: start, ends_at: lastDay, premium: premium.value },
    record: {
      level: 'contract',
      id,
      constants: { concludedOn: start, mass: String(profile.mass), keeperBirthYear },
      series: {
        status: [...fromStart('live'), { day: end, value: 'ended' }],
        anniversary: fromStart(lastDay.slice(5)),
        vehicleCategory: fromStart(profile.category),
        modeOfUse: fromStart('general'),
        keeperPostcode: fromStart(postcode),
        grouping: fromStart('individual'),
        bonusMalus: fromStart(null),
        premium: [premium],
        paymentFrequency: fromStart('single'),
        premiumPaid: [premium],
      },
    },
  };
}

function claimOf(
  contract: string,
  eventDate: Day,
  usualCost: number,
  random: Random,
): Portfolio['claims'][number] {
  const id = `${contract}/C`;
  const cost = usualCost * (0.4 + 1.2 * random());
  const days = 20 + Math.floor(random() * 120);
  const settled = addDays(eventDate, days);
  const [reserve, payment] = [money(eventDate, cost * 1.05), money(settled, cost)];
  // Each currency has a value of its own (III.1.2(b)), so a reserve in leva that is paid in euro ends in both.
  const currencies = [...new Set([reserve.currency, payment.currency])];
  const released = currencies.length > 1 ? levaInEuro(reserve.value) : reserve.value;
  const subClaim: OutgoingRecord = {
    level: 'subClaim',
    id: '1',
    constants: { kind: 'vehicle', vehicleCountry: 'BG', vehicleCategory: 'car', citizenship: null },
    series: {
      status: [
        { day: eventDate, value: 'open' },
        { day: settled, value: 'closed' },
      ],
      reserve: [reserve, ...currencies.map((currency) => ({ day: settled, value: '0.00', currency }))],
      payment: [payment],
    },
  };
  return {
    row: {
      number: id,
      policy_number: contract,
      event_date: eventDate,
      event_settlement: cycle(['68134', '56784', '10135', '07079'], days),
      damaged_object: `CB${8000 + Math.floor(random() * 1000)}XX`,
      filed_on: eventDate,
      reserve: reserve.value,
    },
    movement: {
      claim_number: id,
      reference: 1,
      date: settled,
      reserve_change: `-${released}`,
      payment: payment.value,
    },
    record: {
      level: 'claim',
      id,
      constants: { contract, eventDate, country: 'BG' },
      series: {},
      subClaims: [subClaim],
    },
  };
}

/** Vehicles that are insured on the day `first` and renew a year later, until `lastSale`. Claims run from `first` to `last`. */
export function inventPortfolio(
  code: number,
  vehicles: number,
  { first, last, lastSale }: Record<'first' | 'last' | 'lastSale', Day>,
): Portfolio {
  const random = seededRandom(code);
  const portfolio: Portfolio = { contracts: [], claims: [] };
  for (let serial = 1; serial <= vehicles; serial++) {
    const share = random();
    const profile = profiles.find(({ upTo }) => share < upTo) ?? profiles[0];
    const vehicle = {
      profile,
      vin: `ZZM${code}${String(serial).padStart(12, '0')}`,
      keeperBirthYear: profile.mass < 3500 ? String(1950 + Math.floor(random() * 50)) : null,
      postcode: `${1 + Math.floor(random() * 9)}000`,
    };
    const price = profile.premium * (0.75 + random() / 2);
    const begins = addDays(first, -Math.floor(random() * 364));
    for (const year of [0, 1]) {
      const start = monthsAfter(begins, 12 * year);
      const eventDate = addDays(start, Math.floor(random() * 364));
      const hasClaim = random() < profile.frequency && eventDate >= first && eventDate <= last;
      if (start > lastSale) continue;
      const id = `DEMO-${code}-${String(portfolio.contracts.length + 1).padStart(4, '0')}`;
      portfolio.contracts.push(contractOf(id, start, price * 1.07 ** year, vehicle));
      if (hasClaim) portfolio.claims.push(claimOf(id, eventDate, profile.claim, random));
    }
  }
  return portfolio;
}

import { like } from 'drizzle-orm';
import { database } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import { EURO_FROM, levaInEuro } from '@/domain/money';
import { addDays, type Day, yearOf } from '@/domain/time';
import { cycle } from './invent';
import { loadTable, type Row } from './load-table';

const ACCIDENT_YEARS = 6;
const CLAIMS_A_YEAR = 12;

/** A claim's usual size, the days until it is filed, and the days from then until each of its equal payments. */
const stories = [
  { size: 1900, filedAfter: 3, paidAfter: [25] },
  { size: 4200, filedAfter: 6, paidAfter: [40] },
  { size: 14_000, filedAfter: 20, paidAfter: [120, 520], isInjury: true },
  { size: 2600, filedAfter: 2, paidAfter: [30] },
  { size: 7400, filedAfter: 9, paidAfter: [45, 330] },
  { size: 26_000, filedAfter: 45, paidAfter: [90, 450, 820, 1250], isInjury: true },
  { size: 3100, filedAfter: 4, paidAfter: [35] },
  { size: 9000, filedAfter: 380, paidAfter: [110, 400], isInjury: true },
  { size: 5300, filedAfter: 5, paidAfter: [50] },
  { size: 2200, filedAfter: 3, paidAfter: [20] },
  { size: 3800, filedAfter: 70, paidAfter: [45] },
  { size: 1500, filedAfter: 2, paidAfter: [15] },
] as const;

function invent(
  year: number,
  index: number,
): { policy: Row; claim: Row & { filed_on: Day }; movements: (Row & { date: Day })[] } {
  const story = cycle(stories, index);
  const serial = (year % 100) * 100 + index;
  const number = `PAST-${year}-${index + 1}`;
  const eventDate = addDays(`${year}-01-20`, index * 27 + (serial % 11));
  const filedOn = addDays(eventDate, story.filedAfter);
  const size = story.size * (0.8 + ((serial * 37) % 41) / 100);
  const part = Math.round(size / story.paidAfter.length / 10) * 10;
  // A reserve that passes into euro is converted once, so each release is the difference of two converted balances.
  const reserveOn = (day: Day, parts: number): number =>
    filedOn < EURO_FROM && day >= EURO_FROM ? Number(levaInEuro(`${part * parts}.00`)) : part * parts;
  const movements = story.paidAfter.map((days, paid) => {
    const date = addDays(filedOn, days);
    const left = story.paidAfter.length - paid;
    const released = reserveOn(date, left) - reserveOn(date, left - 1);
    const payment = released * (0.9 + ((serial + paid * 7) % 17) / 100);
    const amounts = { reserve_change: (-released).toFixed(2), payment: payment.toFixed(2) };
    return { claim_number: number, reference: paid + 1, date, ...amounts };
  });
  return {
    policy: {
      number,
      vin: `ZZD${String(50_000 + serial).padStart(14, '0')}`,
      starts_at: `${year}-01-01`,
      ends_at: `${year}-12-31`,
    },
    claim: {
      number,
      policy_number: number,
      event_date: eventDate,
      event_settlement: cycle(['68134', '56784', '10135', '07079'], index),
      damage_kind: 'isInjury' in story ? 2 : 1,
      filed_on: filedOn,
      reserve: part * story.paidAfter.length,
    },
    movements,
  };
}

/** Some finished accident years of the demo's insurer, none of them old enough to be erased. */
export async function loadDemoRunOff(today: Day): Promise<void> {
  if ((await database().$count(claims, like(claims.number, 'PAST-%'))) > 0) return;
  const invented = Array.from({ length: ACCIDENT_YEARS * CLAIMS_A_YEAR }, (_, index) =>
    invent(yearOf(today) - 1 - Math.floor(index / CLAIMS_A_YEAR), index % CLAIMS_A_YEAR),
  ).filter(({ claim }) => claim.filed_on < today);
  const tables = {
    policies: invented.map(({ policy }) => policy),
    claims: invented.map(({ claim }) => claim),
    'claim-movements': invented.flatMap(({ movements }) => movements.filter(({ date }) => date < today)),
  };
  for (const [kind, rows] of Object.entries(tables))
    await loadTable(
      kind,
      rows.map((row) => ({ insurer_code: '91', ...row })),
    );
}

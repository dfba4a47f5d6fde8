import { Temporal } from 'temporal-polyfill';
import { EURO_FROM } from '@/domain/money';
import { addDays, type Day } from '@/domain/time';
import { padded, withCheckDigit } from './invent';
import type { Row } from './load-table';

/** What happened in each year of an owner's cover. The last year is still running. */
export type Story = readonly (
  'clean' | 'short' | 'accident' | 'repaid' | 'speeding' | 'red-light' | 'drink'
)[];

export type OwnerRows = Record<'policies' | 'claims' | 'claim-movements' | 'offences', Row[]>;

const FIRST_NAMES = ['Ана', 'Борис', 'Вяра', 'Георги', 'Дора', 'Емил', 'Жана', 'Захари'];
const SURNAMES = ['Мострев', 'Шаблонов', 'Моделов', 'Ескизов', 'Макетов'];

/** Women and men take turns among the first names. */
function nameOf(owner: number): string {
  const surname = `${SURNAMES[owner % SURNAMES.length]}${owner % 2 === 0 ? 'а' : ''}`;
  return `${FIRST_NAMES[owner % FIRST_NAMES.length]} ${surname}`;
}

/** The owner was born in the 1800s, so that the EGN, which the public page prints, cannot be a living person's. */
export function pairOf(owner: number): { idType: 'egn'; id: string; plate: string } {
  const id = withCheckDigit('egn', `${10 + owner}2${1 + (owner % 9)}15${100 + owner}`);
  return { idType: 'egn', id, plate: `CB${padded(owner + 1, 4)}XX` };
}

export function policyNumberOf(owner: number, year: number): string {
  return `DEMO-${padded(owner + 1, 3)}-${year + 1}`;
}

/** One year of a story, as rows of the four files. */
function yearRows(owner: number, year: number, what: Story[number], [first, renewal]: [Day, Day]): OwnerRows {
  const { idType, id, plate } = pairOf(owner);
  const number = policyNumberOf(owner, year);
  const insurer = { insurer_code: 91 + ((owner + Math.floor(year / 2)) % 4) };
  const on = (days: number): Day => addDays(first, days);
  const currency = on(42) < EURO_FROM ? 'BGN' : 'EUR';
  const claimNumbers =
    what === 'accident' ? [`${number}/1`, `${number}/2`] : what === 'repaid' ? [`${number}/1`] : [];
  const movement = (claim: string, days: number, reserveChange: number, payment: number): Row => ({
    ...insurer,
    claim_number: claim,
    reference: `M${days}`,
    date: on(days),
    reserve_change: reserveChange,
    payment,
    currency,
  });
  const isOffence = what === 'speeding' || what === 'red-light' || what === 'drink';
  return {
    policies: [
      {
        ...insurer,
        number,
        plate,
        vin: `ZZD${padded(owner + 1, 14)}`,
        starts_at: first,
        ends_at: addDays(renewal, -1),
        terminated_at: what === 'short' ? on(199) : null,
        owner_id_type: idType,
        owner_id: id,
        owner_name: nameOf(owner),
        premium: 180 + 5 * owner + 10 * year,
      },
    ],
    claims: claimNumbers.map((claim) => ({
      ...insurer,
      number: claim,
      policy_number: number,
      event_date: on(40),
      filed_on: on(42),
      reserve: 900,
      currency,
    })),
    'claim-movements': claimNumbers.flatMap((claim, index) => [
      movement(claim, 70 + 12 * index, -900, 840),
      ...(what === 'repaid' ? [movement(claim, 160, 0, -840)] : []),
    ]),
    offences: isOffence
      ? [
          {
            number: `${number}/N`,
            person_id_type: idType,
            person_id: id,
            plate,
            category: what,
            committed_on: on(90),
            final_on: on(125),
          },
        ]
      : [],
  };
}

export function storyRows(owner: number, story: Story, today: Day): OwnerRows[] {
  const start = Temporal.PlainDate.from(today).subtract({ years: story.length - 1, days: 30 + 8 * owner });
  const anniversary = (years: number): Day => start.add({ years }).toString();
  return story.map((what, year) => yearRows(owner, year, what, [anniversary(year), anniversary(year + 1)]));
}

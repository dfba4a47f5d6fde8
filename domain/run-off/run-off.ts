import { currencyOfYear } from '../annual-tables/filing';
import { divideHalfUp, fromCents, LEVA_PER_EURO, type Money, toCents } from '../money';
import { add, chainLadder, type Fraction, sumOf } from './chain-ladder';

export interface Entry extends Money {
  account: 'paid' | 'case-reserve' | 'ibnr';
  /** Null for IBNR that 43C6 gives to no single year. */
  accidentYear: number | null;
  /** Of a payment. */
  year: number;
}

/** Amounts are exact decimals. Each is rounded once, so a total may differ from the sum of its rows by a cent or so. */
export interface Standing {
  /** Paid so far. */
  latest: string;
  ultimate: string;
  /** What the chain ladder expects still to be paid. */
  reserve: string;
  caseReserves: string;
  /** Null where 43C6 does not say. */
  ibnr: string | null;
  /** Case reserves and IBNR. */
  held: string;
  /** Held, less the chain ladder's reserve. */
  difference: string;
}

export interface AccidentYear extends Standing {
  year: number;
  /** Cumulative, by year of development. `projected` goes on where `paid` ends. */
  paid: string[];
  projected: string[];
}

export interface RunOff extends Standing {
  currency: string;
  factors: (string | null)[];
  accidentYears: AccidentYear[];
}

/** Leva and euro are added up in a unit of which both a stotinka and a cent are whole multiples. */
const STOTINKA = 100_000n;
const CENT = BigInt(LEVA_PER_EURO.replace('.', ''));

const unitsOf = (currency: string): bigint => (currency === 'BGN' ? STOTINKA : CENT);

function runOffIn(currency: string, entries: readonly Entry[], lastYear: number): RunOff {
  const shown = ([units, divisor]: Fraction): string =>
    fromCents(divideHalfUp(units, divisor * unitsOf(currency)));
  const total = (some: readonly Entry[], account: Entry['account']): bigint =>
    sumOf(
      some
        .filter((entry) => entry.account === account)
        .map((entry) => toCents(entry.amount) * unitsOf(entry.currency)),
    );
  const standing = (some: readonly Entry[], ultimate: Fraction): Standing => {
    const [latest, cases, ibnr] = [total(some, 'paid'), total(some, 'case-reserve'), total(some, 'ibnr')];
    const reserve = add(ultimate, [-latest, 1n]);
    return {
      latest: shown([latest, 1n]),
      ultimate: shown(ultimate),
      reserve: shown(reserve),
      caseReserves: shown([cases, 1n]),
      ibnr: some.some(({ account }) => account === 'ibnr') ? shown([ibnr, 1n]) : null,
      held: shown([cases + ibnr, 1n]),
      difference: shown(add([cases + ibnr, 1n], [-reserve[0], reserve[1]])),
    };
  };

  const years = entries.flatMap(({ account, amount, accidentYear }) =>
    account === 'ibnr' && amount === '0.00' ? [] : (accidentYear ?? []),
  );
  const rows = [...new Set(years)].sort().map((year) => {
    const own = entries.filter(({ accidentYear }) => accidentYear === year);
    const paidBy = (end: number): bigint =>
      total(
        own.filter((entry) => entry.year <= end),
        'paid',
      );
    return { year, own, paid: Array.from({ length: lastYear - year + 1 }, (_, lag) => paidBy(year + lag)) };
  });
  const { factors, future } = chainLadder(rows.map(({ paid }) => paid));
  const developed = rows.map((row, index) => {
    const projected = future[index] ?? [];
    return { ...row, projected, ultimate: projected.at(-1) ?? ([total(row.own, 'paid'), 1n] as const) };
  });
  return {
    currency,
    ...standing(entries, developed.map(({ ultimate }) => ultimate).reduce(add, [0n, 1n])),
    factors: factors.map(
      (factor) => factor && (Number(divideHalfUp(factor[0] * 1_000_000n, factor[1])) / 1e6).toFixed(6),
    ),
    accidentYears: developed.map(({ year, own, paid, projected, ultimate }) => ({
      year,
      ...standing(own, ultimate),
      paid: paid.map((amount) => shown([amount, 1n])),
      projected: projected.map(shown),
    })),
  };
}

/**
 * A run-off for each currency, as at the end of a year. Leva and euro share one, which stays in leva until an amount in
 * euro joins it. That one comes first, unless all the claims are in other currencies.
 */
export function runOffs(entries: readonly Entry[], year: number): [RunOff, ...RunOff[]] {
  const home = entries.filter(({ currency }) => currency === 'BGN' || currency === 'EUR');
  const used = home.filter(({ amount }) => amount !== '0.00').map(({ currency }) => currency);
  const homeCurrency = used.includes('EUR') ? 'EUR' : (used[0] ?? currencyOfYear(year));
  const atHome = runOffIn(homeCurrency, home, year);

  const foreign = entries.filter((entry) => !home.includes(entry));
  const [first, ...others] = [...new Set(foreign.map(({ currency }) => currency))].sort().map((code) =>
    runOffIn(
      code,
      foreign.filter(({ currency }) => currency === code),
      year,
    ),
  );
  if (!first) return [atHome];
  if (home.some(({ account }) => account !== 'ibnr')) return [atHome, first, ...others];
  return [first, ...others, ...(home.length > 0 ? [atHome] : [])];
}

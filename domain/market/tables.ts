import type { Quarter } from '../quarters';
import { figureOf, marketCategories, type Measure, measures, type Share } from './figures';
import { ALL, type Viewer, withhold } from './withhold';

export type Figure = number | null | 'withheld';

export interface MarketTable {
  measure: Measure;
  currency: string;
  /** The total, then each category that has something to show. A row has a figure for each quarter. */
  rows: { category: string; figures: Figure[] }[];
}

/** A table withholds at least what the one that gives its weights does, or they could be worked out from its averages. */
const WEIGHTED_BY: Partial<Record<Measure, Measure>> = {
  premium: 'contracts',
  frequency: 'contracts',
  claim: 'frequency',
};

/** A table for each measure, and one more for each currency but the euro. With a viewer, only what it may see. */
export function marketTables(shares: readonly Share[], quarters: Quarter[], viewer?: Viewer): MarketTable[] {
  const sharesOf = (measure: Measure, currency: string, quarter: Quarter): Share[] =>
    shares.filter(
      (each) => each.quarter === quarter && each.measure === measure && each.currency === currency,
    );

  const withheldOf = (measure: Measure, currency: string, quarter: Quarter): Set<string> => {
    if (!viewer) return new Set();
    const weights = WEIGHTED_BY[measure];
    return withhold(
      sharesOf(measure, currency, quarter),
      viewer,
      weights && withheldOf(weights, '', quarter),
    );
  };

  const tableOf = (measure: Measure, currency: string): MarketTable => {
    const columns = quarters.map((quarter) => ({
      all: sharesOf(measure, currency, quarter),
      withheld: withheldOf(measure, currency, quarter),
    }));
    const rows = [ALL, ...marketCategories].map((category) => ({
      category,
      figures: columns.map(({ all, withheld }): Figure => {
        if (withheld.has(category)) return 'withheld';
        const inCell = all.filter((share) => category === ALL || share.category === category);
        return inCell.length > 0 ? figureOf(measure, inCell) : null;
      }),
    }));
    return { measure, currency, rows: rows.filter(({ figures }) => figures.some(isShown)) };
  };

  const foreign = [...new Set(shares.map(({ currency }) => currency))].filter(
    (each) => each && each !== 'EUR',
  );
  return measures.flatMap((measure) => {
    if (measure === 'contracts' || measure === 'frequency') return tableOf(measure, '');
    const apart = foreign.sort().map((currency) => tableOf(measure, currency));
    return [tableOf(measure, 'EUR'), ...apart.filter(({ rows }) => rows.length > 0)];
  });
}

export function isShown(figure: Figure): figure is number {
  return typeof figure === 'number';
}

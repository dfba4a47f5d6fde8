import type { Standing } from './bonus-malus';

export type Rank = Pick<Standing, 'class' | 'coefficient'>;

/** How many pairs of an owner and a vehicle would go from one class to another. */
export interface Move {
  from: Rank;
  to: Rank;
  pairs: number;
}

export const directions = ['cheaper', 'same', 'dearer'] as const;

/** Two scales may name their classes differently, so only the coefficients are compared. */
export function directionOf({ from, to }: Move): (typeof directions)[number] {
  const change = Number(to.coefficient) - Number(from.coefficient);
  return change < 0 ? 'cheaper' : change > 0 ? 'dearer' : 'same';
}

export function pairsIn(moves: Move[]): number {
  return moves.reduce((sum, { pairs }) => sum + pairs, 0);
}

export function meanCoefficient(moves: Move[], side: 'from' | 'to'): number {
  return moves.reduce((sum, move) => sum + Number(move[side].coefficient) * move.pairs, 0) / pairsIn(moves);
}

/** Joins equal moves, and orders them from the cheapest class. */
export function tally(moves: Move[]): Move[] {
  const joined = new Map<string, Move>();
  for (const move of moves) {
    const key = JSON.stringify([move.from.class, move.to.class]);
    joined.set(key, { ...move, pairs: move.pairs + (joined.get(key)?.pairs ?? 0) });
  }
  const compare = (a: Rank, b: Rank): number => Number(a.coefficient) - Number(b.coefficient);
  return [...joined.values()].sort((a, b) => compare(a.from, b.from) || compare(a.to, b.to));
}

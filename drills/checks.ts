import { isDeepStrictEqual } from 'node:util';

/** What a drill expected and what it saw. One miss fails the drill, which still goes on. */
export class Checks {
  private readonly rows: Record<string, { expected: unknown; seen: unknown; verdict: string }> = {};

  private add(what: string, expected: unknown, seen: unknown, isMet: boolean): void {
    const verdict = isMet ? 'passed' : 'MISSED';
    this.rows[what] = { expected, seen, verdict };
    console.error(`${verdict}: ${what}${isMet ? '' : `: ${String(seen)}`}`);
    if (!isMet) process.exitCode = 1;
  }

  equal(what: string, seen: unknown, expected: unknown): void {
    this.add(what, expected, seen, isDeepStrictEqual(seen, expected));
  }

  within(what: string, seen: number, least: number, most = Infinity): void {
    this.add(
      what,
      most === Infinity ? `≥ ${least}` : `${least} to ${most}`,
      seen,
      seen >= least && seen <= most,
    );
  }

  print(): void {
    console.table(this.rows);
  }
}

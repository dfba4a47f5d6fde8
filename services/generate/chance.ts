import { hash } from 'node:crypto';

export type Shares<T> = readonly (readonly [T, number])[];

/** A stream of numbers that its seed decides. It is Chris Doty-Humphrey's generator, sfc32. */
export class Chance {
  private counter = 1;

  constructor(
    private a: number,
    private b: number,
    private c: number,
  ) {
    for (let round = 0; round < 12; round++) this.word();
  }

  static seeded(seed: string): Chance {
    const digest = hash('sha256', seed, 'buffer');
    return new Chance(digest.readInt32BE(0), digest.readInt32BE(4), digest.readInt32BE(8));
  }

  /** Gives each number a stream of its own, which is the same whenever it is asked for. */
  family(): (member: number) => Chance {
    const [a, b] = [this.word(), this.word()];
    return (member) => new Chance(a, b, member);
  }

  private word(): number {
    const word = (this.a + this.b + this.counter++) | 0;
    this.a = this.b ^ (this.b >>> 9);
    this.b = (this.c + (this.c << 3)) | 0;
    this.c = (((this.c << 21) | (this.c >>> 11)) + word) | 0;
    return word >>> 0;
  }

  /** From 0, and less than 1. */
  fraction(): number {
    return this.word() / 2 ** 32;
  }

  /** Both ends included. */
  between(least: number, most: number): number {
    return least + Math.floor(this.fraction() * (most - least + 1));
  }

  happens(probability: number): boolean {
    return this.fraction() < probability;
  }

  oneOf<T>(items: readonly T[]): T {
    return items[this.between(0, items.length - 1)] as T;
  }

  byShare<T>(shares: Shares<T>): T {
    let left = this.fraction() * shares.reduce((sum, share) => sum + share[1], 0);
    return shares.find((share) => (left -= share[1]) < 0)?.[0] as T;
  }

  hex(length: number): string {
    let digits = '';
    while (digits.length < length) digits += (2 ** 24 + (this.word() >>> 8)).toString(16).slice(1);
    return digits.slice(0, length);
  }

  /** A random UUID without its last two digits. */
  idStem(): string {
    return `${this.hex(8)}-${this.hex(4)}-4${this.hex(3)}-8${this.hex(3)}-${this.hex(10)}`;
  }
}

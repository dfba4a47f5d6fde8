import { Refusal } from '@/domain/refusal';
import { networkOf, type RateLimit, refund, spend } from '../rate-limits/rate-limit';

const QUARTER_HOUR = 900;
const HOUR = 3600;
const DAY = 86_400;

/**
 * The limits on one attempt to sign in; `docs/security.md` gives the reasoning. Each method counts the
 * attempt before it is judged, and returns the refusal if a limit is passed. A known device has budgets of its own.
 */
export class Throttle {
  private readonly spent: RateLimit[] = [];

  constructor(
    private readonly email: string,
    private readonly address: string | null,
    private readonly device: string | undefined,
  ) {}

  async bySource(): Promise<Refusal | undefined> {
    if (this.device) return this.count(`device ${this.device}`, 5, QUARTER_HOUR);
    const network = networkOf(this.address);
    return (
      (await this.count(`address ${network}`, 100, QUARTER_HOUR)) ??
      (await this.count(`pair ${network} ${this.email}`, 5, QUARTER_HOUR))
    );
  }

  async byAccount(): Promise<Refusal | undefined> {
    return this.device ? undefined : this.count(`account ${this.email}`, 20, HOUR);
  }

  /** Only someone who knows the password spends its budget. Others spend a dummy, which takes the same time. */
  byCode(provenHash: string | undefined): Promise<Refusal | undefined> {
    return this.count(`code ${provenHash ?? this.email} ${this.device ?? ''}`, 10, DAY);
  }

  /** Only failures count. */
  forgive(): Promise<void> {
    return refund(this.spent);
  }

  private async count(what: string, limit: number, seconds: number): Promise<Refusal | undefined> {
    const budget = { key: `sign-in ${what}`, limit, seconds };
    this.spent.push(budget);
    try {
      await spend(budget);
      return undefined;
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  }
}

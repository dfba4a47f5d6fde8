import { sql } from 'drizzle-orm';
import { type Database, only, query, transaction } from '@/db/connection';
import { copyRows } from '@/db/copy';
import { HOUR_MS } from '@/domain/durations';
import { type Insurer, OLDEST_FEED_WEEKS, type PastDay, type Setting } from './setting';
import type { Story } from './story';

/** What a story may have a change of its own for. */
const STEPS = ['policy', 'termination', 'claim', 'casco', 'movement', 'crash', 'offence'] as const;

type Step = (typeof STEPS)[number];

/** The reason that the history of an invented record gives. */
const REASON = 'Измислени данни (invented data)';

export function noonOf({ startsAt }: PastDay): Date {
  return new Date(startsAt + 12 * HOUR_MS);
}

export function systemOf({ code, id }: Insurer): { id: string; name: string } {
  return { id: `${id.slice(0, -2)}00`, name: `Invented system ${code}` };
}

/** The changes that the history of a population names. Their ids are set aside first, so that any writer knows them. */
export class Changes {
  private constructor(
    private readonly first: number,
    private readonly setting: Setting,
  ) {}

  static async reserve(stories: number, setting: Setting): Promise<Changes> {
    const count = OLDEST_FEED_WEEKS + 1 + stories * STEPS.length;
    const sequence = sql`pg_get_serial_sequence('changes', 'id')`;
    const rows = await transaction(async (tx) => {
      await tx.execute(sql`lock table changes in exclusive mode`);
      return query<{ last: string }>(
        tx,
        sql`select setval(${sequence}, nextval(${sequence}) + ${count - 1}) as last`,
      );
    });
    return new Changes(Number(only(rows).last) - count + 1, setting);
  }

  /** MVR's weekly file. The oldest also brought the past policies. */
  feed(weeksAgo: number): [id: number, at: Date] {
    return [this.first + OLDEST_FEED_WEEKS - weeksAgo, noonOf(this.setting.ago(1 + 7 * weeksAgo))];
  }

  idOf({ serial }: Story, step: Step): number {
    return this.first + OLDEST_FEED_WEEKS + 1 + serial * STEPS.length + STEPS.indexOf(step);
  }

  writeFeeds(tx: Database, author: string): Promise<void> {
    const weeks = Array.from({ length: OLDEST_FEED_WEEKS + 1 }, (_, weeksAgo) => this.feed(weeksAgo));
    return this.copy(
      tx,
      weeks.map((feed) => [...feed, 'generate', null, author, 'command', REASON]),
    );
  }

  write(tx: Database, stories: Story[]): Promise<void> {
    return this.copy(
      tx,
      stories.flatMap((story) => this.rowsOf(story)),
    );
  }

  private copy(tx: Database, rows: unknown[][]): Promise<void> {
    return copyRows(tx, 'changes', ['id', 'at', 'event', 'author_id', 'author', 'door', 'reason'], [rows]);
  }

  private rowsOf(story: Story): unknown[][] {
    const { policy, claim, crash, offence } = story;
    const idOf = (step: Step): number => this.idOf(story, step);
    const rows: unknown[][] = [];
    if (offence)
      rows.push([idOf('offence'), noonOf(offence.final), 'store-offences', null, 'system', 'job', null]);
    if (crash)
      rows.push([idOf('crash'), noonOf(crash.on), 'report-protocol', null, 'Invented MVR', 'api', null]);
    if (!policy) return rows;
    const { insurer } = policy;
    function add(step: Step, at: Date, event: string, reason?: string, by = insurer): void {
      const { id, name } = systemOf(by);
      rows.push([idOf(step), at, event, id, name, 'api', reason]);
    }
    add('policy', story.at, 'issue-policy');
    if (policy.terminatedAt)
      add('termination', policy.terminatedAt, 'terminate-policy', 'Смяна на собственика');
    if (claim) add('claim', noonOf(claim.reported), 'report-claim');
    if (claim?.casco) add('casco', noonOf(claim.reported), 'report-claim', undefined, claim.casco.insurer);
    if (claim?.settled) add('movement', noonOf(claim.settled.on), 'add-movement');
    return rows;
  }
}

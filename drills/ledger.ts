import { randomInt } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { type Answer, type Call, type Client, runLoad } from '@/bench/load';
import { coverCall, type Insurer } from '@/bench/traffic';
import { type Acknowledged, audit, type Audit } from './audit';
import { until } from './until';

/** Sooner than `Retry-After` asks, so that the pause that is measured is the portal's and not the client's. */
const RETRY_MS = 100;
/** A load ends by then, even if nobody stops it. */
const LONGEST_SECONDS = 300;
const GIVE_UP_MS = 120_000;

/** No answer, a refusal for now, or a proxy that found no portal. */
const TRY_AGAIN = [0, 429, 502, 503, 504];

export interface Counts extends Audit {
  /** Attempts that were answered 429 or 502-504. */
  refused: number;
  /** Attempts whose connection failed. */
  unanswered: number;
  slowestRefusalMs: number;
  /** The longest time in which no policy was acknowledged. */
  pauseSeconds: number;
  /** Answers that no fault excuses, such as a 500, and policies that were given up. */
  unexpected: string[];
}

export interface Ledger {
  /** Resolves once this many more policies, and as many lookups, have been acknowledged. */
  progress(count?: number): Promise<void>;
  /** Starts nothing new, and retries the policies under way until they are acknowledged. */
  stop(): Promise<void>;
  /** Holds all that was acknowledged so far against a database. */
  count(databaseUrl: string): Promise<Counts>;
  /** The chassis numbers and personal numbers that were sent. */
  personalValues: string[];
}

/** What is wrong with a drill's counts. Empty when it has passed. */
export function missesOf({ lost, doubled, unacknowledged, unexpected }: Counts): string[] {
  const wrong = Object.entries({ lost, doubled, 'stored and never acknowledged': unacknowledged });
  return [
    ...wrong.filter(([, count]) => count > 0).map(([what, count]) => `${count} ${what}`),
    ...new Set(unexpected),
  ];
}

/**
 * Issues policies as an insurer would, repeating each under its `Idempotency-Key` until it is acknowledged,
 * and makes public lookups, each about a chassis number of its own. Each kind gets `connections` connections.
 */
export function startLedger(client: Client, insurer: Insurer, connections = 4): Ledger {
  const book: Acknowledged = { policies: new Map(), lookups: new Set(), offered: [] };
  const seen = {
    refused: 0,
    unanswered: 0,
    slowestRefusalMs: 0,
    pauseSeconds: 0,
    unexpected: [] as string[],
  };
  const personalValues: string[] = [];
  const stopping = new AbortController();
  let lastPolicyAt = performance.now();

  async function attempt(call: Call, success: number): Promise<Answer> {
    const answer = await client.send(call);
    const { status, text, ms } = answer;
    if (status === success) return answer;
    if (!TRY_AGAIN.includes(status))
      seen.unexpected.push(`${call.path} answered ${status}: ${text.slice(0, 300)}`);
    else if (status === 0) seen.unanswered++;
    else {
      seen.refused++;
      seen.slowestRefusalMs = Math.max(seen.slowestRefusalMs, Math.round(ms));
    }
    await sleep(RETRY_MS);
    return answer;
  }

  async function issue(): Promise<void> {
    const call = insurer.nextPolicy();
    book.offered.push(call.vin);
    personalValues.push(call.vin, call.ownerId);
    for (const end = performance.now() + GIVE_UP_MS; performance.now() < end;) {
      const { status, text } = await attempt(call, 201);
      if (TRY_AGAIN.includes(status)) continue;
      if (status !== 201) return;
      const { id, number } = JSON.parse(text) as { id: string; number: string };
      book.policies.set(call.vin, { id, number });
      seen.pauseSeconds = Math.max(
        seen.pauseSeconds,
        Math.round((performance.now() - lastPolicyAt) / 100) / 10,
      );
      lastPolicyAt = performance.now();
      return;
    }
    seen.unexpected.push('A policy was given up');
  }

  async function lookUp(): Promise<void> {
    const vin = `ZZL${String(randomInt(1e14)).padStart(14, '0')}`;
    personalValues.push(vin);
    if ((await attempt(coverCall({ vin }), 200)).status === 200) book.lookups.add(vin);
  }

  const shape = { connections, seconds: LONGEST_SECONDS, signal: stopping.signal };
  const loads = Promise.all([runLoad(shape, issue), runLoad(shape, lookUp)]);

  return {
    personalValues,
    async progress(count = 50) {
      const [policies, lookups] = [book.policies.size + count, book.lookups.size + count];
      await until(
        `${count} more policies and lookups were acknowledged`,
        () => book.policies.size >= policies && book.lookups.size >= lookups,
      );
    },
    async stop() {
      stopping.abort();
      await loads;
    },
    count: async (databaseUrl) => ({ ...(await audit(databaseUrl, book)), ...seen }),
  };
}

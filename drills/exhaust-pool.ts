import assert from 'node:assert/strict';
import { type Answer, expectStatus, percentile, runLoad } from '@/bench/load';
import { coverCall } from '@/bench/traffic';
import { readConfig } from '@/domain/config';
import { expectTurnedAway } from './refusals';
import type { Drill, Stage } from './stage';
import { until } from './until';

const { DATABASE_CONNECTIONS, LIMIT_REQUESTS_IN_FLIGHT, LIMIT_DATABASE_WAIT_MS } = readConfig({});

/** Makes whoever adds a journal entry hang, as on a stalled disk: it is no lock, so no time limit frees the connection. */
const STALL = `
  create table drill_stall ();
  create function drill_stall() returns trigger language plpgsql as $$ begin
    while exists (select from drill_stall) loop perform pg_sleep(0.1); end loop;
    return null;
  end $$;
  create trigger drill_stall after insert on journal_entries execute function drill_stall();
  insert into drill_stall default values`;

async function flood({ client }: Stage): Promise<number[]> {
  const refusals: number[] = [];
  await runLoad({ connections: 2 * LIMIT_REQUESTS_IN_FLIGHT, seconds: 5 }, async () => {
    refusals.push(expectStatus(await client.send(coverCall({ plate: 'CA0000XX' })), 503).ms);
  });
  return refusals;
}

export const exhaustPool: Drill = {
  async run(stage) {
    const { sql, client, insurer, ledger } = stage;
    await sql.unsafe(STALL);
    const list = { path: '/api/v1/policies', headers: { authorization: `Bearer ${insurer.key}` } };
    const sent: Promise<Answer>[] = [];
    try {
      await until('every connection was stuck', async () => {
        sent.push(client.send(list));
        const stuck = await sql`select from pg_stat_activity where wait_event = 'PgSleep'`;
        return stuck.length >= DATABASE_CONNECTIONS;
      });
      const waited = await expectTurnedAway(stage, 'overloaded');

      const flooding = flood(stage);
      const probes = await runLoad({ connections: 1, seconds: 5 }, async () =>
        expectStatus(await client.send({ path: '/healthz' }), 200),
      );
      const refusals = await flooding;
      const [median, slowest] = [0.5, 1].map((share) => Math.round(percentile(refusals, share)));
      assert.ok(
        Math.max(waited, slowest ?? 0) < 2 * LIMIT_DATABASE_WAIT_MS,
        `A refusal took ${slowest} or ${waited} ms`,
      );
      ledger.personalValues.push('CA0000XX');
      return `With every connection stuck, the API and a page answered 503 after ${waited} ms. A flood got ${refusals.length} refusals, in a median of ${median} ms and at most ${slowest} ms; /healthz answered all ${probes.times.length} probes.`;
    } finally {
      await sql`delete from drill_stall`;
      await Promise.all(sent);
      await sql.unsafe('drop function drill_stall cascade; drop table drill_stall');
    }
  },
};

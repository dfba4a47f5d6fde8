import { postgresOf, signal, workerOf } from './processes';
import type { Drill } from './stage';
import { until } from './until';

export const killDatabase: Drill = {
  async run(stage) {
    const worker = await workerOf(stage);
    // First every process at once, and then the postmaster alone, whose orphans hold its memory for a while.
    for (const count of [Infinity, 1]) {
      const [[started], victims] = [
        await stage.sql`select pg_postmaster_start_time() as at`,
        postgresOf(stage),
      ];
      signal(victims.slice(0, count), 'SIGKILL');
      await until('PostgreSQL was started anew', async () => {
        const [now] = await stage.sql`select pg_postmaster_start_time() as at`.catch(() => []);
        return now && now.at > started?.at;
      });
      await stage.ledger.progress();
    }
    if ((await workerOf(stage)) !== worker) throw new Error('The worker did not outlive the database.');
    return '2 kills. The server started PostgreSQL again, and neither it nor its worker was restarted.';
  },
};

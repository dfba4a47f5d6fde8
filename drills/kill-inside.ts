import { signal, workerOf } from './processes';
import type { Stage } from './stage';
import { until } from './until';

/** Kills the worker while it has written to a table and has not committed. PostgreSQL's own record proves that. */
export async function killWorkerWriting(stage: Stage, table: string): Promise<void> {
  const { sql } = stage;
  const worker = await workerOf(stage);
  const { xid } = await until(`the worker was writing to ${table}`, async () => {
    const [writer] = await sql<{ xid: string }[]>`
      select backend_xid as xid from pg_locks join pg_stat_activity using (pid)
      where relation = ${table}::text::regclass and mode = 'RowExclusiveLock' and granted
        and backend_type = 'client backend' and backend_xid is not null`;
    return writer;
  });
  signal([worker], 'SIGKILL');

  const status = await until('its transaction ended', async () => {
    const [ended] = await sql<{ status: string }[]>`
      select status from pg_xact_status(${xid}::text::xid8) as status where status <> 'in progress'`;
    return ended?.status;
  });
  if (status !== 'aborted') throw new Error(`The kill came too late: transaction ${xid} was ${status}.`);
}

import { sql } from 'drizzle-orm';
import type PgBoss from 'pg-boss';
import { database, query } from '@/db/connection';
import { jobNames } from '@/domain/jobs';
import { LEGAL_ZONE } from '@/domain/time';
import { jobs } from './jobs';

const NIGHTLY = /^(\d+) (\d+) \* \* \*$/;

/**
 * pg-boss queues a scheduled job only if a worker looks within that very minute. This queues each nightly job that has
 * run before, but not since it last fell due.
 */
export async function catchUp(boss: PgBoss): Promise<void> {
  for (const name of jobNames) {
    const [, minute, hour] = NIGHTLY.exec(jobs[name].cron ?? '') ?? [];
    if (!hour) continue;
    const time = sql`${`${hour}:${minute}`}::text::interval`;
    const missed = await query(
      database(),
      sql`select from (select created_on from pgboss.job where name = ${name} union all
                       select created_on from pgboss.archive where name = ${name}) runs
          having max(created_on) at time zone ${LEGAL_ZONE} < (now() at time zone ${LEGAL_ZONE} - ${time})::date + ${time}`,
    );
    if (missed.length > 0) await boss.send(name, {});
  }
}

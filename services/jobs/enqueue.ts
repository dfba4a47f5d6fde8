import PgBoss from 'pg-boss';
import type { Database } from '@/db/connection';
import type { JobName } from '@/domain/jobs';

/** Queues a job on the caller's own transaction, so that it exists if and only if its cause does. */
export async function enqueue(tx: Database, name: JobName, data: { id: string }): Promise<void> {
  const db: PgBoss.Db = {
    executeSql: async (text, values) => {
      const parameters = values.map((value: unknown) =>
        typeof value === 'object' && value !== null
          ? JSON.stringify(value)
          : ((value ?? null) as string | null),
      );
      return { rows: await tx.$client.unsafe(text, parameters) };
    },
  };
  await new PgBoss({ db, migrate: false, supervise: false, schedule: false }).send(name, data);
}

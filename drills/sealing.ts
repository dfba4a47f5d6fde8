import { connect } from '@/db/connection';
import { enqueue } from '@/services/jobs/enqueue';
import type { Stage } from './stage';
import { until } from './until';

/** As the schedule does every minute. It is still the worker that must do the job. */
export async function queueSealing({ site }: Pick<Stage, 'site'>): Promise<void> {
  const db = connect(site.url, 1);
  await enqueue(db, 'seal-journal', { id: '' }).finally(() => db.$client.end());
}

/** Resolves once every entry that now waits is sealed. */
export async function whenSealed({ sql }: Pick<Stage, 'sql'>): Promise<void> {
  const [waiting] = await sql<{ last: string | null }[]>`select max(entry_id) as last from journal_unsealed`;
  const isSealed = async (): Promise<boolean> =>
    (await sql`select from journal_unsealed where entry_id <= ${waiting?.last ?? 0} limit 1`).length === 0;
  await until('the worker had sealed the journal', isSealed, 120);
}

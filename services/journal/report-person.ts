import { desc, sql } from 'drizzle-orm';
import { journalEntries as entries } from '@/db/schema/journal';
import { personReportSchema } from '@/domain/journal';
import { defineUseCase } from '../use-case';
import { entriesMatching, insurerName } from './entry-view';

const SHOWN_PURPOSES = 5;

/** Everyone who saw, changed or asked for one person's data. Visitors have no name, and are one group. */
export const reportPerson = defineUseCase({
  event: 'report-person',
  permission: 'read-journal',
  input: personReportSchema,
  async run({ tx, actor, journal }, person) {
    const lastAt = sql`max(${entries.at})`.mapWith(entries.at);
    const viewers = await tx
      .select({
        actorName: entries.actorName,
        role: entries.role,
        insurerId: entries.insurerId,
        insurerName,
        done: sql<number>`count(*) filter (where ${entries.outcome} = 'done')::int`,
        refused: sql<number>`count(*) filter (where ${entries.outcome} = 'refused')::int`,
        firstAt: sql`min(${entries.at})`.mapWith(entries.at),
        lastAt,
        purposes: sql<
          string[]
        >`(array_remove(array_agg(distinct ${entries.purpose}), null))[:${SHOWN_PURPOSES}]`,
        purposeCount: sql<number>`count(distinct ${entries.purpose})::int`,
      })
      .from(entries)
      .where(entriesMatching(actor, person))
      .groupBy(entries.actorName, entries.role, entries.insurerId)
      .orderBy(desc(lastAt));
    journal.answered({ viewers });
    return { person, viewers };
  },
});

export type PersonReport = Awaited<ReturnType<typeof reportPerson>>;

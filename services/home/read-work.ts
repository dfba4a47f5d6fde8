import { and, count, eq, gt, inArray, isNull, not, or, sql } from 'drizzle-orm';
import { z } from 'zod';
import { files } from '@/db/schema/files';
import { imports } from '@/db/schema/imports';
import { insurers, licensingNotices } from '@/db/schema/insurers';
import { DAY_MS } from '@/domain/durations';
import { may } from '@/domain/permissions';
import { addDays } from '@/domain/time';
import { uploadsInScope } from '../imports/find-upload';
import { withParticulars } from '../insurers/insurer-view';
import { countWaiting } from '../messages/feed';
import { type Context, defineUseCase } from '../use-case';
import { setupSteps } from './setup-steps';

/** What waits for the caller among the uploads and the public registers. */
export const readWork = defineUseCase({
  event: 'read-work',
  permission: 'read-uploads',
  impersonal: true,
  input: z.object({}),
  async run(context) {
    const { tx, actor, now } = context;
    const isOwn = sql`${imports.sender} ->> 'id' is not distinct from ${actor.id}`;
    const returnedLately = and(
      eq(imports.state, 'returned'),
      gt(imports.reviewedAt, new Date(now.getTime() - 14 * DAY_MS)),
    );
    const waiting = or(
      and(isOwn, or(inArray(imports.state, ['unreadable', 'previewed', 'submitted']), returnedLately)),
      may(actor, 'approve') ? and(not(isOwn), eq(imports.state, 'submitted')) : undefined,
    );
    const { id, kind, state, createdAt, counts, sender } = imports;
    const uploads = await tx
      .select({ id, kind, state, createdAt, counts, sender, fileName: files.name })
      .from(imports)
      .innerJoin(files, eq(files.id, imports.fileId))
      .where(and(waiting, uploadsInScope(actor)))
      .orderBy(createdAt);
    return {
      uploads,
      setup: may(actor, 'keep-registers') ? await setupSteps(context) : null,
      messages: await countWaiting(context),
      insurers: await insurersWithGaps(context),
      notices: await noticesByMonth(context),
    };
  },
});

/** For those who can fill the gaps: the Fund, KFN and the insurer itself. */
async function insurersWithGaps({
  tx,
  actor,
  today,
}: Context): Promise<{ id: string; name: string; missing: string[]; unrepresented: number }[]> {
  if (!actor.insurerId && !may(actor, 'upload-licensing')) return [];
  const own = actor.insurerId ? eq(insurers.id, actor.insurerId) : undefined;
  const rows = await tx
    .select()
    .from(insurers)
    .where(and(isNull(insurers.endedOn), own))
    .orderBy(insurers.name);
  return (await withParticulars(tx, rows, today))
    .map(({ id, name, missing, unrepresentedIn }) => ({
      id,
      name,
      missing,
      unrepresented: unrepresentedIn.length,
    }))
    .filter(({ missing, unrepresented }) => missing.length + unrepresented > 0);
}

/** KFN's reports of the last twelve months, in time and late. */
async function noticesByMonth({
  tx,
  actor,
  today,
}: Context): Promise<{ month: string; onTime: number; late: number }[]> {
  if (!may(actor, 'upload-licensing')) return [];
  const { receivedOn, dueOn } = licensingNotices;
  const month = sql<string>`to_char(${receivedOn}, 'YYYY-MM')`;
  const rows = await tx
    .select({ month, all: count(), late: count(sql`case when ${receivedOn} > ${dueOn} then 1 end`) })
    .from(licensingNotices)
    .groupBy(month);
  return Array.from({ length: 12 }, (_, index) => {
    const name = addDays(`${today.slice(0, 7)}-15`, Math.round((index - 11) * 30.44)).slice(0, 7);
    const { all = 0, late = 0 } = rows.find((row) => row.month === name) ?? {};
    return { month: name, onTime: all - late, late };
  });
}

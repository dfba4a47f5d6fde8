import { and, desc, eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { scales } from '@/db/schema/scales';
import { recordId } from '@/domain/fields';
import { found } from '@/domain/refusal';
import type { ScaleState } from '@/domain/scales';
import { type Context, defineUseCase } from '../use-case';
import { asScale, scaleInForce, type StoredScale } from './stored-scales';

export type ScaleStatus = Exclude<ScaleState, 'approved'> | 'in-force' | 'upcoming' | 'past';

async function withStatus(
  { tx, today }: Context,
  stored: StoredScale[],
): Promise<(StoredScale & { status: ScaleStatus })[]> {
  const inForce = await scaleInForce(tx, today);
  const statusOf = ({ id, state, validFrom }: StoredScale): ScaleStatus => {
    if (state !== 'approved') return state;
    return id === inForce?.id ? 'in-force' : validFrom > today ? 'upcoming' : 'past';
  };
  return stored.map((scale) => ({ ...scale, status: statusOf(scale) }));
}

export const listScales = defineUseCase({
  event: 'list-scales',
  permission: 'read-registers',
  input: z.object({}),
  async run(context) {
    const stored = await context.tx
      .select()
      .from(scales)
      .orderBy(desc(scales.validFrom), desc(scales.createdAt));
    context.journal.gave(scales, stored);
    return withStatus(context, stored);
  },
});

export const readScale = defineUseCase({
  event: 'read-scale',
  permission: 'read-registers',
  input: z.object({ id: recordId }),
  async run(context, { id }) {
    const stored = await context.tx.select().from(scales).where(eq(scales.id, id));
    context.journal.gave(scales, stored);
    const record = found((await withStatus(context, stored))[0]);
    return { ...record, scale: asScale(record), isOwn: record.authorId === context.actor.id };
  },
});

/** The scales that the caller could approve: those that wait, and that someone else drafted. */
export const countWaitingScales = defineUseCase({
  event: 'count-waiting-scales',
  permission: 'approve',
  input: z.object({}),
  impersonal: true,
  run: async ({ tx, actor }): Promise<number> =>
    tx.$count(scales, and(eq(scales.state, 'waiting'), sql`${scales.authorId} is distinct from ${actor.id}`)),
});

import { and, desc, eq, lte } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { scales } from '@/db/schema/scales';
import type { Scale } from '@/domain/scales';
import type { Day } from '@/domain/time';
import type { Context } from '../use-case';

export type StoredScale = typeof scales.$inferSelect;

export const isApproved = eq(scales.state, 'approved');

/** The approved scale that began last. */
export async function scaleInForce(db: Database, on: Day): Promise<StoredScale | undefined> {
  const [scale] = await db
    .select()
    .from(scales)
    .where(and(isApproved, lte(scales.validFrom, on)))
    .orderBy(desc(scales.validFrom))
    .limit(1);
  return scale;
}

/** In the order in which a file has it. */
export function asScale({ name, validFrom, rules }: StoredScale): Scale {
  const { historyFrom, entry, minCoverDays, claimPoints, offencePoints } = rules;
  const classes = rules.classes.map(({ name, coefficient, next }) => ({ name, coefficient, next }));
  return { name, validFrom, historyFrom, entry, minCoverDays, claimPoints, offencePoints, classes };
}

export function newScale(
  { actor, now }: Context,
  { name, validFrom, ...rules }: Scale,
): Omit<typeof scales.$inferInsert, 'state'> {
  return { name, validFrom, rules, authorId: actor.id, author: actor.name, createdAt: now };
}

/** Makes way for another scale of the same first day. A change must have begun. */
export async function replaceScaleOf({ tx, journal }: Context, validFrom: Day): Promise<void> {
  const replaced = await tx
    .update(scales)
    .set({ state: 'replaced' })
    .where(and(isApproved, eq(scales.validFrom, validFrom)))
    .returning();
  for (const scale of replaced) journal.wrote(scales, scale);
}

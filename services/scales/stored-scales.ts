import { and, eq, sql } from 'drizzle-orm';
import type { Database } from '@/db/connection';
import { scales } from '@/db/schema/scales';
import { statement } from '@/db/statement';
import type { Scale } from '@/domain/scales';
import type { Day } from '@/domain/time';
import type { Context } from '../use-case';

export type StoredScale = typeof scales.$inferSelect;

export const isApproved = eq(scales.state, 'approved');

export type ScaleInForce = Pick<StoredScale, 'id' | 'version' | 'name' | 'validFrom' | 'rules'>;

const latestApproved = statement<{ on: Day }, ScaleInForce>(
  ({ on }) => sql`
    select id, version, name, valid_from as "validFrom", rules from scales
    where state = 'approved' and valid_from <= ${on} order by valid_from desc limit 1`,
);

/** The approved scale that began last. */
export async function scaleInForce(db: Database, on: Day): Promise<ScaleInForce | undefined> {
  return (await latestApproved(db, { on }))[0];
}

/** In the order in which a file has it. */
export function asScale({ name, validFrom, rules }: ScaleInForce): Scale {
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

import { eq, sql } from 'drizzle-orm';
import { z } from 'zod';
import { type Database, query } from '@/db/connection';
import { scales } from '@/db/schema/scales';
import { NEUTRAL_COEFFICIENT, standingOf } from '@/domain/bonus-malus';
import { recordId } from '@/domain/fields';
import type { PersonId } from '@/domain/identifiers';
import type { Vehicle } from '@/domain/policies';
import { found } from '@/domain/refusal';
import { type Move, type Rank, tally } from '@/domain/scale-impact';
import { underScale } from '../bonus-malus/carried-classes';
import { type PairRecords, readPair } from '../bonus-malus/read-pair';
import { defineUseCase } from '../use-case';
import { asScale, scaleInForce, type ScaleInForce } from './stored-scales';

/** Enough to put a share within 5 points, 19 times in 20, however large the register. */
export const SAMPLE_SIZE = 400;

type Pair = PersonId & Vehicle;

/**
 * Owners and vehicles with liability cover at a time. Ids are random, so the lowest ones are a fair sample,
 * which an index finds without reading the register, and which is the same for author and approver.
 */
async function samplePairs(db: Database, at: Date): Promise<{ pairs: Pair[]; isSample: boolean }> {
  const time = sql`${at.toISOString()}::timestamptz`;
  const rows = await query<Pair & { key: string }>(
    db,
    sql`select party.id_type as "idType", party.identifier as id, o.vin, o.plate,
               concat_ws(' ', party.id_type, party.identifier, o.vehicle_key) as key
        from policy_parties party join policy_objects o on o.id = party.object_id
        where party.role = 'owner' and (not party.is_removed or party.until is not null)
          and (party.since is null or party.since <= ${time}) and (party.until is null or party.until > ${time})
          and o.is_liability and o.cover @> ${time}
        order by party.id limit ${SAMPLE_SIZE + 1}`,
  );
  // Past policies may overlap, and then name a pair twice.
  const pairs = new Map(rows.slice(0, SAMPLE_SIZE).map((row) => [row.key, row]));
  return { pairs: [...pairs.values()], isSample: rows.length > SAMPLE_SIZE };
}

function rankUnder(scale: ScaleInForce | undefined, history: PairRecords, at: Date): Rank {
  if (!scale) return { class: null, coefficient: NEUTRAL_COEFFICIENT };
  const standing = standingOf(asScale(scale), underScale(scale, history), at);
  return { class: standing.class, coefficient: standing.coefficient };
}

/** How the present classes would move if a scale were in force today. Only counts leave it. */
export const compareScale = defineUseCase({
  event: 'compare-scale',
  permission: 'read-registers',
  input: z.object({ id: recordId }),
  async run({ tx, now, today, journal }, { id }): Promise<{ moves: Move[]; isSample: boolean }> {
    const draft = found((await tx.select().from(scales).where(eq(scales.id, id)))[0]);
    const present = await scaleInForce(tx, today);
    const { pairs, isSample } = await samplePairs(tx, now);
    const moves: Move[] = [];
    for (const pair of pairs) {
      const history = await readPair(tx, pair, pair);
      moves.push({ from: rankUnder(present, history, now), to: rankUnder(draft, history, now), pairs: 1 });
    }
    const answer = { moves: tally(moves), isSample };
    journal.gave(scales, present ? [present, draft] : [draft], ['rules']);
    journal.answered(answer);
    return answer;
  },
});

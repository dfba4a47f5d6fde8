import { eq } from 'drizzle-orm';
import { z } from 'zod';
import { only } from '@/db/connection';
import { claims } from '@/db/schema/claims';
import type { ClaimAnswer } from '@/domain/claim-answer';
import * as f from '@/domain/fields';
import { refuseField } from '@/domain/refusal';
import { findAccidentOfClaim } from '../accidents/accident-claims';
import { timeline, withOpenUploads } from '../history/timeline';
import { placeOf } from '../settlements/places';
import { type Context, defineUseCase } from '../use-case';
import { claimWithLedger } from './claim-view';

const claimOnDay = z.object({ id: f.recordId, asOf: f.day.orEmpty() });

async function readOn(context: Context, { id, asOf }: z.output<typeof claimOnDay>): Promise<ClaimAnswer> {
  const claim = await claimWithLedger(context, id, asOf ?? undefined);
  if (asOf && asOf < claim.filedOn) refuseField('asOf', 'before-filing');
  return claim;
}

export const readClaim = defineUseCase({
  event: 'read-claim',
  permission: 'read-insurance',
  input: claimOnDay,
  run: readOn,
});

/** A claim's page. */
export const showClaim = defineUseCase({
  event: 'show-claim',
  permission: 'read-insurance',
  input: claimOnDay,
  async run(context, input) {
    const { tx, actor, journal, today } = context;
    const claim = await readOn(context, input);
    const { place } = only(
      await tx
        .select({ place: placeOf(claims.eventSettlement) })
        .from(claims)
        .where(eq(claims.id, claim.id)),
    );
    const history = await withOpenUploads(context, await timeline(tx, [claims, [claim.id]]));
    for (const { recordId, version, values } of history)
      journal.gave(claims, [{ id: recordId, version }], Object.keys(values));
    const accidentId = await findAccidentOfClaim(tx, actor, claim.id);
    return {
      claim,
      place,
      accidentId,
      history,
      asOf: input.asOf,
      today,
      isOwn: claim.insurerId === actor.insurerId,
    };
  },
});

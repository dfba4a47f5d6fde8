import { and, eq, sql, type SQL } from 'drizzle-orm';
import { z } from 'zod';
import { claims } from '@/db/schema/claims';
import { policyObjects } from '@/db/schema/policies';
import { vehicles } from '@/db/schema/vehicles';
import type { ClaimAnswer } from '@/domain/claim-answer';
import * as f from '@/domain/fields';
import { may } from '@/domain/permissions';
import { found, refuseField } from '@/domain/refusal';
import { findAccidentOfClaim } from '../accidents/accident-claims';
import { vehicleOf } from '../accidents/participants';
import { vehicleInsuredBy } from '../cover/find-subject';
import { timeline, withOpenUploads } from '../history/timeline';
import { placeOf } from '../settlements/places';
import { type Context, defineUseCase } from '../use-case';
import { visibleTo } from '../vehicles/vehicle-view';
import { claimWithLedger } from './claim-view';

const claimOnDay = z.object({ id: f.recordId, asOf: f.day.orEmpty() });

export const readClaim = defineUseCase({
  event: 'read-claim',
  permission: 'read-insurance',
  input: claimOnDay,
  async run(context, { id, asOf }) {
    const claim = await claimWithLedger(context, id, asOf ?? undefined);
    if (asOf && asOf < claim.filedOn) refuseField('asOf', 'before-filing');
    return claim;
  },
});

interface Linked {
  id: string;
  plate: string;
}

/** The register's vehicles that the claim is about, as far as the reader may open them. */
async function vehiclesOf(
  { tx, actor, journal }: Context,
  claim: ClaimAnswer,
  objectId: string | null,
): Promise<{ insured?: Linked; damaged?: Linked }> {
  if (!may(actor, 'read-registers')) return {};
  const named = (plate: string | null, vin: string | null): SQL =>
    vehicleOf({ plate: sql`${plate}::text`, vin: sql`${vin}::text`, day: sql`${claim.eventDate}::date` });
  const find = async (id: SQL): Promise<Linked | undefined> => {
    const rows = await tx
      .select({ id: vehicles.id, version: vehicles.version, plate: vehicles.plate })
      .from(vehicles)
      .where(and(eq(vehicles.id, id), visibleTo(actor)));
    journal.gave(vehicles, rows);
    return rows[0];
  };
  const insured = objectId ? vehicleInsuredBy(eq(policyObjects.id, objectId)) : named(claim.plate, claim.vin);
  return { insured: await find(insured), damaged: await find(named(claim.damagedObject, null)) };
}

/** A claim's page. For a day before its filing it shows the present, and says so. */
export const showClaim = defineUseCase({
  event: 'show-claim',
  permission: 'read-insurance',
  input: claimOnDay,
  async run(context, input) {
    const { tx, actor, journal, today } = context;
    const [stored] = await tx
      .select({ place: placeOf(claims.eventSettlement), filedOn: claims.filedOn, objectId: claims.objectId })
      .from(claims)
      .where(eq(claims.id, input.id));
    const { place, filedOn, objectId } = found(stored);
    const isTooEarly = !!input.asOf && input.asOf < filedOn;
    const asOf = isTooEarly ? null : input.asOf;
    const claim = await claimWithLedger(context, input.id, asOf ?? undefined);
    const history = await withOpenUploads(context, await timeline(tx, [claims, [claim.id]]));
    for (const { recordId, version, values } of history)
      journal.gave(claims, [{ id: recordId, version }], Object.keys(values));
    const accidentId = await findAccidentOfClaim(tx, actor, claim.id);
    return {
      claim,
      place,
      accidentId,
      history,
      objectId,
      vehicles: await vehiclesOf(context, claim, objectId),
      asOf,
      isTooEarly,
      today,
      isOwn: claim.insurerId === actor.insurerId,
    };
  },
});

export type ClaimView = Awaited<ReturnType<typeof showClaim>>;

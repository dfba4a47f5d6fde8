import { and, desc, eq, getTableColumns, sql } from 'drizzle-orm';
import { z } from 'zod';
import { insurers } from '@/db/schema/insurers';
import { policies, policyObjects } from '@/db/schema/policies';
import { vehiclePlates, vehicles } from '@/db/schema/vehicles';
import { gapsIn, type Span } from '@/domain/cover';
import type { TimelineEntry } from '@/domain/history';
import { recordInView } from '@/domain/listing';
import { may } from '@/domain/permissions';
import { found } from '@/domain/refusal';
import { startOfDay } from '@/domain/time';
import { SECRET_GROUP } from '@/domain/vehicles';
import { locales } from '@/messages/catalogue';
import { readCodeBook } from '../codes/code-book';
import { coverSpan } from '../cover/find-cover';
import { insures } from '../cover/find-subject';
import { asOf } from '../history/as-of';
import { dayInView } from '../history/register-columns';
import { timelineFor } from '../history/timeline';
import { type Context, defineUseCase } from '../use-case';
import { holdersOf } from './holders';
import { relatedRecords } from './related-records';
import { labelled, vehicleStatus, visibleTo } from './vehicle-view';

export interface VehicleCover extends Span {
  /** Of the vehicle within its policy. */
  id: string;
  policyId: string;
  number: string;
  insurer: string;
}

async function readCovers(
  { tx, journal }: Context,
  vehicleId: string,
  at: Date | null,
): Promise<VehicleCover[]> {
  const covers = await asOf(tx, at, [policies, policyObjects])
    .select({
      id: policyObjects.id,
      version: policyObjects.version,
      policyId: policies.id,
      number: policies.number,
      insurer: insurers.name,
      ...coverSpan,
    })
    .from(policyObjects)
    .innerJoin(policies, eq(policies.id, policyObjects.policyId))
    .innerJoin(insurers, eq(insurers.id, policies.insurerId))
    .where(and(insures(vehicleId), policyObjects.isLiability, sql`not isempty(${policyObjects.cover})`))
    .orderBy(desc(coverSpan.startsAt));
  journal.gave(policyObjects, covers, ['policyId', 'cover']);
  return covers;
}

/** Whoever may not see group б must not learn that a vehicle once was in it. */
function wasSecret(history: TimelineEntry[]): boolean {
  return history.some(({ values }) => String(values.group).includes(SECRET_GROUP));
}

export const showVehicle = defineUseCase({
  event: 'show-vehicle',
  permission: 'read-registers',
  input: recordInView.extend({ locale: z.enum(locales).default('bg') }),
  condition: ({ locale, ...asked }) => asked,
  async run(context, { id, asOf: at, locale }) {
    const { tx, actor, journal } = context;
    const isVisible = and(eq(vehicles.id, id), visibleTo(actor));
    if (at) found((await tx.select({ id: vehicles.id }).from(vehicles).where(isVisible))[0]);
    const [stored] = await asOf(tx, at, [vehicles])
      .select({ ...getTableColumns(vehicles), status: vehicleStatus(dayInView(context, at)) })
      .from(vehicles)
      .where(isVisible);
    const vehicle = found(stored);
    const plates = await asOf(tx, at, [vehiclePlates])
      .select()
      .from(vehiclePlates)
      .where(eq(vehiclePlates.vehicleId, id))
      .orderBy(desc(vehiclePlates.wornTo));
    journal.gave(vehicles, [vehicle]);
    journal.gave(vehiclePlates, plates);

    const covers = await readCovers(context, id, at);
    const worn = [vehicle, ...plates].map(({ plate }) => plate);
    const related = at ? null : await relatedRecords(context, { id, vin: vehicle.vin, plates: worn });
    const viewedAt = at ?? context.now;
    const history = await timelineFor(context, [vehicles, [id]]);
    const book = await readCodeBook(tx);
    const label = <T>(field: string, value: T): T | string => labelled(book, locale, field, value);
    return {
      ...vehicle,
      kind: label('kind', vehicle.kind),
      fuel: label('fuel', vehicle.fuel),
      colour: label('colour', vehicle.colour),
      ...(await holdersOf(context, vehicle.vehicleKey, at)),
      plates,
      related,
      covers,
      gaps: gapsIn(
        covers,
        vehicle.status === 'ended' && vehicle.endedOn ? startOfDay(vehicle.endedOn) : viewedAt,
      ),
      viewedAt,
      history: (may(actor, 'read-all-vehicles') || !wasSecret(history) ? history : []).map((entry) => ({
        ...entry,
        fields: entry.fields.map(({ field, before, after }) => ({
          field,
          before: label(field, before),
          after: label(field, after),
        })),
      })),
    };
  },
});

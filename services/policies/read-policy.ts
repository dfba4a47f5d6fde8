import { and, eq, getTableName } from 'drizzle-orm';
import { z } from 'zod';
import { greenCards } from '@/db/schema/green-cards';
import { policies, policyObjects, policyParties, premiumCorrections } from '@/db/schema/policies';
import { stickers } from '@/db/schema/stickers';
import { vehicles } from '@/db/schema/vehicles';
import * as f from '@/domain/fields';
import { differences, type TimelineEntry } from '@/domain/history';
import type { IdType } from '@/domain/identifiers';
import { may } from '@/domain/permissions';
import type { ObjectAnswer } from '@/domain/policy-answer';
import { purposeForm } from '@/domain/policy-requests';
import { locales } from '@/messages/catalogue';
import { readCodeBook } from '../codes/code-book';
import { vehicleInsuredBy } from '../cover/find-subject';
import { timeline, withOpenUploads } from '../history/timeline';
import { type Context, defineUseCase } from '../use-case';
import { visibleTo } from '../vehicles/vehicle-view';
import { answerFor } from './answer';
import { maySeeMvrPersons } from './parties';

const purpose = purposeForm.shape.purpose.orEmpty();

/** Parties are given only for a stated purpose, or to the insurer's own system, whose purpose is the contract. */
export const readPolicy = defineUseCase({
  event: 'read-policy',
  permission: 'read-one-policy',
  input: z.object({ id: f.recordId, purpose }),
  run(context, input) {
    const isOwnSystem = context.actor.kind === 'client' && context.actor.role === 'insurer';
    return answerFor(context, input.id, { withPersons: isOwnSystem || !!input.purpose });
  },
});

/** A policy's page: one of its vehicles in full, with labels for its codes, and the history of both. */
export const showPolicy = defineUseCase({
  event: 'show-policy',
  permission: 'read-insurance',
  input: z.object({ id: f.recordId, objectId: f.recordId.nullish(), purpose, locale: z.enum(locales) }),
  condition: ({ id, purpose }) => ({ policyId: id, purpose }),
  async run(context, { id, objectId, purpose, locale }) {
    const policy = await answerFor(context, id, { withPersons: !!purpose });
    const object = policy.objects.find((held) => held.id === objectId) ?? policy.objects[0];
    const codes = await readCodeBook(context.tx);
    const label = (
      list: Parameters<typeof codes.label>[0],
      code: string | null | undefined,
    ): string | null => (code ? codes.label(list, code, locale) : null);
    const labels = {
      kind: label('vehicle-kind', object?.kind),
      make: object?.makeDescription ?? label('make', object?.make),
      model: object?.modelDescription ?? object?.model ?? null,
      fuel: label('fuel', object?.fuel),
      colour: label('colour', object?.colour),
      terminationReason: label('termination-reason', policy.terminationReason),
      stickerReasons: (object?.stickers ?? []).map(({ issueReason, reason }) => ({
        issueReason: label('sticker-reason', issueReason),
        reason: label('sticker-reason', reason),
      })),
    };
    const registered =
      object && may(context.actor, 'read-registers')
        ? await context.tx
            .select({ id: vehicles.id })
            .from(vehicles)
            .where(
              and(
                eq(vehicles.id, vehicleInsuredBy(eq(policyObjects.id, object.id))),
                visibleTo(context.actor),
              ),
            )
        : [];
    const vehicleId = registered[0]?.id ?? null;
    const terminationReasons = codes.options('termination-reason', locale);
    return {
      policy,
      object,
      labels,
      vehicleId,
      terminationReasons,
      withPersons: !!purpose,
      history: await historyOf(context, id, object, !!purpose),
    };
  },
});

export type PolicyView = Awaited<ReturnType<typeof showPolicy>>;

/** History obeys the record's permissions: no party without a purpose, and none from MVR for an insurer's screen. */
async function historyOf(
  { tx, actor, journal }: Context,
  id: string,
  object: ObjectAnswer | undefined,
  withPersons: boolean,
): Promise<TimelineEntry[]> {
  const parties = withPersons
    ? await tx.select().from(policyParties).where(eq(policyParties.policyId, id))
    : [];
  const corrections = await tx.select().from(premiumCorrections).where(eq(premiumCorrections.policyId, id));
  const idsOfShown = (rows: { id: string; objectId: string | null }[]): string[] =>
    rows.filter(({ objectId }) => objectId === null || objectId === object?.id).map((row) => row.id);
  const entries = await timeline(
    tx,
    [policies, [id]],
    [policyObjects, object ? [object.id] : []],
    [policyParties, idsOfShown(parties)],
    [premiumCorrections, idsOfShown(corrections)],
    [stickers, object?.stickers.map((sticker) => sticker.id) ?? []],
    [greenCards, object?.greenCards.map((card) => card.id) ?? []],
  );
  const hidden = new Set(
    maySeeMvrPersons(actor)
      ? []
      : entries.filter(({ values }) => values.isFromMvr).map(({ recordId }) => recordId),
  );
  const visible = await withOpenUploads(
    { tx, actor },
    entries.filter(({ recordId }) => !hidden.has(recordId)),
  );
  for (const { table, recordId, version, values } of visible) {
    journal.gave(table, [{ id: recordId, version }], Object.keys(values));
    if (table === getTableName(policyParties))
      journal.concerns({ idType: values.idType as IdType, id: String(values.identifier) });
  }
  // A vehicle's description is one column, and is shown field by field. A reason is free text, and may name a person.
  return visible.map((entry) => ({
    ...entry,
    reason: withPersons ? entry.reason : null,
    fields: entry.fields.flatMap((change) =>
      change.field === 'details'
        ? differences(
            Object(change.before) as Record<string, unknown>,
            Object(change.after) as Record<string, unknown>,
          )
        : [change],
    ),
  }));
}

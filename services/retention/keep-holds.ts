import { and, eq, inArray } from 'drizzle-orm';
import { insurers } from '@/db/schema/insurers';
import { policies } from '@/db/schema/policies';
import { legalHolds } from '@/db/schema/retention';
import { type Seen, seenVersion } from '@/domain/history';
import { foldPlate } from '@/domain/plates';
import { found, Refusal, refuseField } from '@/domain/refusal';
import { holdSchemas, liftSchema } from '@/domain/retention';
import { saveRecord } from '../history/save-record';
import { type Context, defineUseCase } from '../use-case';
import { takeTurn } from './take-turn';

function place(context: Context, hold: Omit<typeof legalHolds.$inferInsert, 'placedOn'>): Promise<Seen> {
  return saveRecord(context, legalHolds, {
    values: { ...hold, placedOn: context.today },
    reason: hold.reason,
  });
}

export const holdPerson = defineUseCase({
  event: 'hold-person',
  permission: 'keep-retention',
  input: holdSchemas.person,
  async run(context, { id, ...hold }) {
    await takeTurn(context.tx);
    return place(context, { subject: 'person', identifier: id, ...hold });
  },
});

export const holdVehicle = defineUseCase({
  event: 'hold-vehicle',
  permission: 'keep-retention',
  input: holdSchemas.vehicle,
  async run(context, hold) {
    await takeTurn(context.tx);
    return place(context, { subject: 'vehicle', ...hold });
  },
});

export const holdPolicy = defineUseCase({
  event: 'hold-policy',
  permission: 'keep-retention',
  input: holdSchemas.policy,
  async run(context, { insurerCode, policyNumber, reason }) {
    await takeTurn(context.tx);
    const [policy] = await context.tx
      .select({ policyId: policies.id, policyNumber: policies.number })
      .from(policies)
      .innerJoin(insurers, eq(insurers.id, policies.insurerId))
      .where(
        and(
          eq(insurers.insurerCode, insurerCode),
          inArray(policies.number, [policyNumber, foldPlate(policyNumber)]),
        ),
      );
    if (!policy) return refuseField('policyNumber', 'hold-needs-policy');
    return place(context, { subject: 'policy', ...policy, reason });
  },
});

/** The records that it kept come into the next report. */
export const liftHold = defineUseCase({
  event: 'lift-hold',
  permission: 'keep-retention',
  input: liftSchema.safeExtend({ replaces: seenVersion }),
  async run(context, { replaces, reason }) {
    const [stored] = await context.tx.select().from(legalHolds).where(eq(legalHolds.id, replaces.id));
    const { liftedOn, idType, identifier } = found(stored);
    if (liftedOn) throw new Refusal('conflict', 'hold-already-lifted');
    if (idType && identifier) context.journal.concerns({ idType, id: identifier });
    return saveRecord(context, legalHolds, { values: { liftedOn: context.today }, replaces, reason });
  },
});

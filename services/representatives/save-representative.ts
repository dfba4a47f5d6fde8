import { and, eq, sql } from 'drizzle-orm';
import { insurers } from '@/db/schema/insurers';
import { representatives } from '@/db/schema/representatives';
import { saving } from '@/domain/history';
import { refuseField } from '@/domain/refusal';
import { representativeSchema } from '@/domain/representatives';
import { defineEnding } from '../history/end-record';
import { saveRecord } from '../history/save-record';
import { checkSettlements } from '../settlements/places';
import { defineUseCase } from '../use-case';

export const saveRepresentative = defineUseCase({
  event: 'save-representative',
  permission: 'keep-registers',
  input: saving(representativeSchema),
  async run(context, { values: { insurerCode, ...values }, ...save }) {
    await checkSettlements(context.tx, { settlement: values.settlement });
    const named = insurerCode
      ? eq(insurers.insurerCode, insurerCode)
      : sql`lower(${insurers.name}) = lower(${values.insurerName}::text collate bulgarian)`;
    const [insurer] = await context.tx
      .select()
      .from(insurers)
      .where(and(eq(insurers.country, values.insurerCountry), named));
    const insurerName = insurer?.name ?? (insurerCode ? null : values.insurerName);
    if (!insurerName) refuseField('insurerCode', 'unknown-insurer');
    return saveRecord(context, representatives, {
      ...save,
      values: { ...values, insurerName, insurerId: insurer?.id ?? null },
    });
  },
});

export const endRepresentative = defineEnding('end-representative', representatives);

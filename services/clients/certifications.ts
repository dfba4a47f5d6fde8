import { type Column, desc, eq, getTableColumns, type SQL, sql } from 'drizzle-orm';
import { z } from 'zod';
import { certifications } from '@/db/schema/certifications';
import { insurers } from '@/db/schema/insurers';
import { certificationForm } from '@/domain/clients';
import { recordId } from '@/domain/fields';
import { found, refuseField } from '@/domain/refusal';
import type { Day } from '@/domain/time';
import { insurerIdOf } from '../accounts/insurer-id';
import { hasEnded } from '../history/register-columns';
import { saveRecord } from '../history/save-record';
import { timeline } from '../history/timeline';
import { defineUseCase } from '../use-case';

export function isCertified(insurerId: Column, on: Day): SQL<boolean> {
  return sql`exists (
    select from ${certifications}
    where ${certifications.insurerId} = ${insurerId} and not ${hasEnded(certifications.withdrawnOn, on)})`;
}

export const saveCertification = defineUseCase({
  event: 'save-certification',
  permission: 'administer',
  input: z.object({
    values: certificationForm,
    replaces: z.object({ id: recordId, version: z.int() }).optional(),
  }),
  async run(context, { values: { insurerCode, ...values }, replaces }) {
    if (values.certifiedOn > context.today) refuseField('certifiedOn', 'certified-in-future');
    const insurerId = found((await insurerIdOf(context.tx, insurerCode)) ?? undefined);
    return saveRecord(context, certifications, { values: { ...values, insurerId }, replaces });
  },
});

export const listCertifications = defineUseCase({
  event: 'list-certifications',
  permission: 'administer',
  input: z.object({}),
  async run({ tx, journal }) {
    const { changeId, changedAt, ...columns } = getTableColumns(certifications);
    const items = await tx
      .select({ ...columns, insurer: insurers.name, insurerCode: insurers.insurerCode })
      .from(certifications)
      .innerJoin(insurers, eq(insurers.id, certifications.insurerId))
      .orderBy(insurers.name, desc(certifications.certifiedOn));
    journal.gave(certifications, items);
    return { items, history: await timeline(tx, [certifications, items.map(({ id }) => id)]) };
  },
});

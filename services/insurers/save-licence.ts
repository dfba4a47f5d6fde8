import { and, eq } from 'drizzle-orm';
import { insurers, licences } from '@/db/schema/insurers';
import { recordId } from '@/domain/fields';
import { saving } from '@/domain/history';
import { licenceSchema } from '@/domain/insurers';
import { found, refuseField } from '@/domain/refusal';
import { saveRecord } from '../history/save-record';
import { defineUseCase } from '../use-case';

export const saveLicence = defineUseCase({
  event: 'save-licence',
  permission: 'keep-registers',
  input: saving(licenceSchema).extend({ insurerId: recordId }),
  async run(context, { insurerId, values, ...save }) {
    const { tx } = context;
    const [insurer] = await tx.select().from(insurers).where(eq(insurers.id, insurerId));
    // Art. 14(1)(г)-(д): business in other states is registered for Bulgarian insurers only.
    if (found(insurer).country !== 'BG' && values.hostCountry !== 'BG')
      refuseField('hostCountry', 'host-of-foreign-insurer');
    if (save.replaces) {
      const [own] = await tx
        .select()
        .from(licences)
        .where(and(eq(licences.id, save.replaces.id), eq(licences.insurerId, insurerId)));
      found(own);
    }
    return saveRecord(context, licences, { ...save, values: { ...values, insurerId } });
  },
});

import { insurers } from '@/db/schema/insurers';
import { saving } from '@/domain/history';
import { insurerSchema } from '@/domain/insurers';
import { defineEnding } from '../history/end-record';
import { saveRecord } from '../history/save-record';
import { linkRepresentatives } from '../representatives/link-representatives';
import { checkSettlements } from '../settlements/places';
import { defineUseCase } from '../use-case';

export const saveInsurer = defineUseCase({
  event: 'save-insurer',
  permission: 'keep-registers',
  input: saving(insurerSchema),
  async run(context, { values, ...save }) {
    await checkSettlements(context.tx, {
      settlement: values.settlement,
      localSettlement: values.localSettlement,
    });
    const regime = values.country === 'BG' ? 'domestic' : values.regime;
    const saved = await saveRecord(context, insurers, { ...save, values: { ...values, regime } });
    await linkRepresentatives(context.tx);
    return saved;
  },
});

export const endInsurer = defineEnding('end-insurer', insurers);

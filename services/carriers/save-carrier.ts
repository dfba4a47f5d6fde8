import { carriers } from '@/db/schema/carriers';
import { carrierSchema } from '@/domain/carriers';
import { saving } from '@/domain/history';
import { defineEnding } from '../history/end-record';
import { saveRecord } from '../history/save-record';
import { checkSettlements } from '../settlements/places';
import { defineUseCase } from '../use-case';

export const saveCarrier = defineUseCase({
  event: 'save-carrier',
  permission: 'keep-registers',
  input: saving(carrierSchema),
  async run(context, save) {
    await checkSettlements(context.tx, { settlement: save.values.settlement });
    return saveRecord(context, carriers, save);
  },
});

export const endCarrier = defineEnding('end-carrier', carriers);

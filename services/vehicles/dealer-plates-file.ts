import { dealerPlates } from '@/db/schema/vehicles';
import { dealerPlateRowSchema } from '@/domain/vehicle-register';
import type { ImportKind } from '../imports/import-kind';

/** Art. 4(3). A plate that goes to another trader is another record. */
export const dealerPlatesFile: ImportKind = {
  name: 'dealer-plates',
  schema: dealerPlateRowSchema,
  synonyms: {
    plate: ['ДКН', 'Рег. №'],
    valid_to: ['Срок на валидност', 'Валиден до'],
    trader_id: ['ЕГН/ЛНЧ/ЕИК'],
  },
  upload: 'upload-vehicles',
  read: 'read-registers',
  needsApproval: false,
  skipsRefused: true,
  personal: true,
  tables: [dealerPlates],
  key: ['plate', 'trader_id'],
};

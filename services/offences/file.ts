import { offences } from '@/db/schema/offences';
import { offenceRowSchema } from '@/domain/offences';
import type { ImportKind } from '../imports/import-kind';
import { futureRule } from '../imports/shared-rules';

export const offencesFile: ImportKind = {
  name: 'offences',
  schema: offenceRowSchema,
  synonyms: {
    number: ['Номер на нарушение', 'Offence number'],
    person_id_type: ['Вид идентификатор', 'Тип на идентификатора'],
    person_id: ['Идентификатор'],
    plate: ['ДКН', 'Рег. №'],
    category: ['Вид нарушение'],
  },
  upload: 'upload-offences',
  read: 'read-registers',
  needsApproval: false,
  personal: true,
  tables: [offences],
  key: ['number'],
  rules: (run) => [futureRule(run, 'final_on')],
};
